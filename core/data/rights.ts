/** What an access level allows. Each request names the one that it takes. */
export const RIGHTS = [
  /** The control panel, and looking. */
  'anyone',
  'selectProgram',
  'editWear',
  'editOffsets',
  'editVariables',
  'editTools',
  /** MDA and overstore too. */
  'editPrograms',
  'editSettingData',
  /** Archives, the serial line and backups. */
  'transferData',
  /** Another machine, a restore, drives and the stock on the table. */
  'setUpStation',
  'editMachineData',
  'leaveKiosk',
] as const;

export type Right = (typeof RIGHTS)[number];

/** A lower level includes the rights of all higher ones. */
export const ACCESS_LEVELS = [1, 2, 3, 4, 5, 6, 7] as const;

export type AccessLevel = (typeof ACCESS_LEVELS)[number];

/** Manufacturer, service and user. */
export const PASSWORD_LEVELS = [1, 2, 3] as const;

export type PasswordLevel = (typeof PASSWORD_LEVELS)[number];

export const KEY_POSITIONS = [0, 1, 2, 3] as const;

export type KeyPosition = (typeof KEY_POSITIONS)[number];

export const LEVEL_OF_KEY = { 0: 7, 1: 6, 2: 5, 3: 4 } as const;

export const LEVEL_NEEDED: Readonly<Record<Right, AccessLevel>> = {
  anyone: 7,
  selectProgram: 6,
  editWear: 6,
  editOffsets: 6,
  editVariables: 5,
  editTools: 5,
  editPrograms: 4,
  editSettingData: 4,
  transferData: 4,
  setUpStation: 3,
  editMachineData: 2,
  leaveKiosk: 2,
};

export interface Access {
  readonly keyPosition: KeyPosition;
  /** It overrides the key. */
  readonly passwordLevel?: PasswordLevel | undefined;
}

export function levelOf({ keyPosition, passwordLevel }: Access): AccessLevel {
  return passwordLevel ?? LEVEL_OF_KEY[keyPosition];
}

export function allows(level: AccessLevel, right: Right): boolean {
  return level <= LEVEL_NEEDED[right];
}
