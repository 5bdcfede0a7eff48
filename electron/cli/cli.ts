#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { LANGUAGES } from '../../core/data/languages';
import { LIMITS } from '../../core/data/limits';
import { PRESET_NAMES, type PresetName } from '../../core/data/preset';
import { refusalOf, refusalText } from '../../core/kernel/refusal';
import { description, version } from '../../package.json';
import { readProgramText } from '../files/program-file';
import type { ArchiveFlags } from './archive-command';
import type { BackupFlags } from './backup-commands';
import { checkCommand } from './check-command';
import type { ConvertFlags } from './convert-command';
import type { MachineFlags } from './file-run';
import type { GradeFlags } from './grade-command';
import type { OpenFlags } from './open-command';
import type { PostFlags } from './post-command';
import { runCommand, type RunFlags } from './run-command';
import type { ServeFlags } from './serve-command';
import type { SimulateFlags } from './simulate-command';
import { parseStock } from './stock-flag';
import { EXIT, printable } from './terminal';

const HIGHEST_PORT = 65_535;

function wholeNumberUpTo(highest: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) <= highest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number up to ${highest}.`);
  };
}

function positiveNumber(text: string): number {
  if (/^\d{0,5}\.?\d{1,5}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function withAnswer(text: string, answers: PostFlags['set']): PostFlags['set'] {
  const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('It must be NAME=VALUE.');
  return { ...answers, [name.toUpperCase()]: value };
}

function machineOption(): Option {
  return new Option('--machine <preset>', 'the machine').choices(PRESET_NAMES);
}

const softkey = new Command('softkey')
  .description(description)
  .version(version)
  .option('--portable', 'keep the station beside the program')
  .exitOverride();

/** A command that runs programs on a machine of their own. */
function machineCommand(name: string, machine: PresetName = 'mill'): Command {
  const dialects = ['sinumerik', 'system800', 'heidenhain', 'iso'];
  return softkey
    .command(name)
    .addOption(machineOption().default(machine))
    .addOption(new Option('--dialect <name>', 'the NC language').choices(dialects))
    .option('--setup <file>', 'start from a blank machine and execute these assignments first')
    .option(
      '--path <folder>',
      'where else to look for subprograms',
      (folder, all: string[]) => [...all, folder],
      [],
    )
    .option('--lenient', 'make up what a program from an unknown machine needs, with warnings')
    .option('--skip', 'skip blocks that start with /')
    .option(
      '--max-blocks <count>',
      'how many blocks loops and cycles may repeat',
      wholeNumberUpTo(Number.MAX_SAFE_INTEGER),
      LIMITS.repeatedBlocks,
    );
}

// The station's code is loaded only for the commands that need it, so that `run` starts quickly.
softkey
  .command('open', { isDefault: true })
  .description('open the station in its window, or serve it where there can be none')
  .argument('[program]', 'a file to open in the editor')
  .addOption(machineOption())
  .option('--kiosk', 'full screen, with no way out below the service level')
  .action(async (file: string | undefined, flags: OpenFlags) => {
    if (file !== undefined) readProgramText(file);
    const { openCommand } = await import('./open-command');
    process.exitCode = await openCommand(file, flags);
  });

machineCommand('run')
  .description('run a program to its end as fast as possible')
  .argument('<program>')
  .addOption(new Option('--trace', 'print every event as JSON').conflicts('json'))
  .option('--json', 'print warnings, alarms and the end as JSON')
  .action(async (file: string, flags: RunFlags) => {
    process.exitCode = await runCommand(file, flags);
  });

machineCommand('simulate')
  .description('cut the stock, and report what would hit')
  .argument('<program>')
  .option('--stock <blank>', 'box:X0,Y0,Z0,X1,Y1,Z1 or cylinder:DIAMETER,Z0,Z1', parseStock)
  .option('--stl <file>', 'write the finished part')
  .option('--png <file>', 'write a picture of it')
  .option('--view <name>', 'for the picture: space, top, front, side, face or section')
  .option('--sheet <file>', 'write a set-up sheet in HTML')
  .option('--json', 'print the result as JSON')
  .action(async (file: string, flags: SimulateFlags) => {
    const { simulateCommand } = await import('./simulate-command');
    process.exitCode = await simulateCommand(file, flags);
  });

machineCommand('check')
  .description('run many programs and list their alarms and warnings')
  .argument('<paths...>', 'programs, or folders with .MPF and .NC files')
  .action(async (paths: string[], flags: MachineFlags) => {
    process.exitCode = await checkCommand(paths, flags);
  });

machineCommand('convert')
  .description('write a program of any dialect as SINUMERIK 840D text, and check the result')
  .argument('<program>')
  .option('--flatten', 'write plain ISO G-code for LinuxCNC and similar controls')
  .option('-o, --output <file>', 'write it here, and not to standard output')
  .action(async (file: string, flags: ConvertFlags) => {
    const { convertCommand } = await import('./convert-command');
    process.exitCode = convertCommand(file, flags);
  });

machineCommand('post', 'lathe')
  .description("write a program's tool path through a post-processor")
  .argument('<program>')
  .requiredOption('--post <file>', 'an .atp file, or 810T or 840D_LATHE')
  .option('--set <name=value>', "answer one of the post's prompts", withAnswer, {})
  .option('-o, --output <file>', 'write it here, and not to standard output')
  .action(async (file: string, flags: PostFlags) => {
    const { postCommand } = await import('./post-command');
    process.exitCode = await postCommand(file, flags);
  });

softkey
  .command('grade')
  .description("mark a class's programs against an exercise, into a CSV and an HTML file")
  .argument('<exercise>', "its file, folder or name, a lesson's name, or a model solution")
  .argument('<folder>', 'with one program, or one folder, for each trainee')
  .addOption(machineOption())
  .option('--tolerance <mm>', "in place of the exercise's", positiveNumber)
  .option('--csv <file>', 'where the table goes (default: grades.csv in the folder)')
  .option('--html <file>', 'where the report goes (default: grades.html in the folder)')
  .addOption(new Option('--language <code>', 'of the reports (default: en)').choices(LANGUAGES))
  .option('--time-limit <seconds>', 'for each trainee (default: 30)', positiveNumber)
  .action(async (exercise: string, folder: string, flags: GradeFlags) => {
    const { gradeCommand } = await import('./grade-command');
    process.exitCode = await gradeCommand(exercise, folder, flags);
  });

softkey
  .command('serve')
  .description('offer the station to a browser')
  .argument('[program]', 'a file to open in the editor')
  .addOption(machineOption())
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--port <number>', 'the port; 0 picks a free one', wholeNumberUpTo(HIGHEST_PORT), 0)
  .action(async (file: string | undefined, flags: ServeFlags) => {
    const { serveCommand } = await import('./serve-command');
    await serveCommand(file, flags);
  });

const archive = softkey
  .command('archive')
  .description("carry the station's programs and data in a punched-tape archive");

function archiveCommand(name: string): Command {
  return archive
    .command(name)
    .argument('<file>')
    .option('--overwrite', 'overwrite without asking')
    .option('--no-data', 'programs only: no tools, offsets, variables or machine data');
}

archiveCommand('import')
  .description('read an archive or a data file into the station')
  .action(async (file: string, flags: ArchiveFlags) => {
    const { importCommand } = await import('./archive-command');
    process.exitCode = await importCommand(file, flags);
  });

archiveCommand('export')
  .description("write the station's programs and data as an archive")
  .action(async (file: string, flags: ArchiveFlags) => {
    const { exportCommand } = await import('./archive-command');
    process.exitCode = await exportCommand(file, flags);
  });

softkey
  .command('backup')
  .description('write the whole station to one file')
  .argument('<file>')
  .option('--overwrite', 'overwrite the file without asking')
  .action(async (file: string, flags: BackupFlags) => {
    const { backupCommand } = await import('./backup-commands');
    process.exitCode = await backupCommand(file, flags);
  });

softkey
  .command('restore')
  .description('replace the whole station with a backup')
  .argument('<file>')
  .option('--overwrite', 'replace the station without asking')
  .action(async (file: string, flags: BackupFlags) => {
    const { restoreCommand } = await import('./backup-commands');
    process.exitCode = await restoreCommand(file, flags);
  });

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.wrongCall);
});

// In a package Electron stands in for Node, and Commander would then count the arguments otherwise.
softkey.parseAsync(process.argv).catch((error: unknown) => {
  const isCommanders = error instanceof CommanderError;
  if (!isCommanders) console.error(printable(`softkey: ${refusalText(refusalOf(error))}`));
  process.exitCode = isCommanders && error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
});
