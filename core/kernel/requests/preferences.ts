import { z } from 'zod';
import { LANGUAGES } from '../../data/languages';
import { message, type RequestOf } from './message';

export const SKINS = ['new', 'classic'] as const;

/** When the on-screen keyboard comes up. */
export const KEYBOARD_USES = ['automatic', 'always', 'never'] as const;

/** How the window looks. None of it bears on the machine. */
export const preferencesSchema = z.object({
  language: z.enum(LANGUAGES),
  skin: z.enum(SKINS),
  isPanelShown: z.boolean(),
  keyboard: z.enum(KEYBOARD_USES),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const FIRST_PREFERENCES: Preferences = {
  language: 'en',
  skin: 'new',
  isPanelShown: true,
  keyboard: 'automatic',
};

export const PREFERENCE_REQUESTS = [
  message('readPreferences', 'anyone', {}),
  message('changePreferences', 'anyone', { changes: preferencesSchema.partial() }),
] as const;

export type PreferenceRequest = RequestOf<typeof PREFERENCE_REQUESTS>;

export interface PreferenceResults {
  readPreferences: Preferences;
}

export interface PreferenceEvent {
  readonly kind: 'preferences';
  readonly preferences: Preferences;
}
