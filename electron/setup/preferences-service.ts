import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../core/data/languages';
import {
  FIRST_PREFERENCES,
  preferencesSchema,
  type PreferenceRequest,
  type Preferences,
} from '../../core/kernel/requests/preferences';
import { parseDataFile } from '../station/data-format';
import type { Service, Station } from '../station/service';

const PREFERENCES_FILE = 'preferences.json';

/** For a station that does not answer. It touches nothing, since another Softkey may hold the folder. */
export function storedLanguage(folder: string): Language {
  try {
    const bytes = readFileSync(join(folder, PREFERENCES_FILE));
    return preferencesSchema.parse(parseDataFile(PREFERENCES_FILE, bytes)).language;
  } catch {
    return FIRST_PREFERENCES.language;
  }
}

/** The file lags behind while the disk is full. */
export async function languageOf(station: Station): Promise<Language> {
  const reply = await station.request({ kind: 'readPreferences' });
  return reply.isOk ? (reply.value as Preferences).language : storedLanguage(station.folder);
}

export function preferencesService(station: Station): Service<PreferenceRequest> {
  let preferences = station.data.read(PREFERENCES_FILE, preferencesSchema) ?? FIRST_PREFERENCES;

  return {
    handlers: {
      readPreferences: () => preferences,
      changePreferences({ changes }) {
        const given = Object.entries(changes).filter(([, value]) => value !== undefined);
        preferences = { ...preferences, ...(Object.fromEntries(given) as Partial<Preferences>) };
        station.data.write(PREFERENCES_FILE, preferences);
        station.emit({ kind: 'preferences', preferences });
      },
    },
  };
}
