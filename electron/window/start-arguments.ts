import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PRESET_NAMES, type PresetName } from '../../core/data/preset';
import { NODE_FOLDER } from '../package-folder';

const HELP_FLAGS = ['--help', '-h', '--version', '-V'];

export interface StartArguments {
  readonly file: string | undefined;
  readonly preset: PresetName | undefined;
  readonly isKiosk: boolean;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A Linux desktop may name a file by its URL. */
function pathOf(argument: string): string {
  return argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(argument);
}

/** They also hold Chromium's switches and the app's own folder or script. */
export function startArguments(given: readonly string[]): StartArguments {
  const file = given
    .filter((argument, i) => !argument.startsWith('-') && given[i - 1] !== '-r')
    .map(pathOf)
    .find((path) => !path.startsWith(NODE_FOLDER) && isFile(path));
  const preset = PRESET_NAMES.find(
    (name) =>
      given.includes(`--machine=${name}`) ||
      given.some((argument, i) => argument === name && given[i - 1] === '--machine'),
  );
  return { file, preset, isKiosk: given.includes('--kiosk') };
}

/** What a package's executable should hand to the command line, if it is asked for more than its window. */
export function commandArguments(given: readonly string[]): string[] | undefined {
  const own = given.filter((argument) => argument !== '--no-sandbox');
  const [first = ''] = own.filter((argument) => argument !== '--portable');
  const isCommand = /^[a-z-]+$/.test(first) && !first.startsWith('-') && first !== 'open';
  return isCommand || own.some((argument) => HELP_FLAGS.includes(argument)) ? own : undefined;
}
