import {
  FIRST_PREFERENCES,
  preferencesSchema,
  type PreferenceRequest,
  type Preferences,
} from '../../core/kernel/requests/preferences';
import type { Service, Station } from '../station/service';

const PREFERENCES_FILE = 'preferences.json';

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
