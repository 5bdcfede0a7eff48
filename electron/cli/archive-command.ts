import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DATA_SECTION_NAMES } from '../../core/data/data-sections';
import { alarmText, fillGaps, noteText } from '../../core/data/english-text';
import type { PresetName } from '../../core/data/preset';
import { ROOT_FOLDERS } from '../../core/kernel/folders';
import { Refused } from '../../core/kernel/refusal';
import type { ImportPlan } from '../../core/kernel/requests/transfer';
import { machineNamedIn } from '../../core/kernel/transfer/data-writer';
import { transfer } from '../../resources/languages/en/transfer.json';
import { diskFaultOf } from '../files/disk-fault';
import { writeDurably } from '../files/durable-file';
import { answerOf } from '../station/answer';
import { stationFolder } from '../station/station-folder';
import { StationHost } from '../station/station-host';
import { readTapeBytes, tapeOf } from '../transfer/tape-bytes';
import { agrees, EXIT, printable } from './terminal';

export interface ArchiveFlags {
  readonly overwrite?: boolean;
  readonly data: boolean;
}

const WORDS = transfer.commandLine;

function tell(text: string): void {
  console.log(printable(text));
}

function warn(text: string): void {
  console.error(printable(text));
}

/** No window will show the alarms of this start, such as that of a damaged file. */
async function withStation(
  preset: PresetName | undefined,
  work: (station: StationHost) => Promise<number>,
): Promise<number> {
  const station = await StationHost.open(stationFolder(), { preset });
  try {
    for (const alarm of station.status.alarms) warn(`${alarm.number} ${alarmText(alarm).text}`);
    return await work(station);
  } finally {
    await station.close();
  }
}

async function mayOverwrite(conflicts: readonly string[], flags: ArchiveFlags): Promise<boolean> {
  if (conflicts.length === 0 || flags.overwrite) return true;
  warn(WORDS.wouldOverwrite);
  for (const conflict of conflicts) warn(`  ${conflict}`);
  if (await agrees(WORDS.question)) return true;
  warn(WORDS.notOverwritten);
  return false;
}

function conflictsOf({ files, changes }: ImportPlan): string[] {
  const values = changes
    .filter(({ overwrittenCount }) => overwrittenCount > 0)
    .map(({ section, overwrittenCount: count, examples: [first] }) =>
      fillGaps(WORDS.overwrittenValues, { section: transfer.sections[section], count, ...first }),
    );
  const overwritten = files.filter(({ effect }) => effect === 'overwrites');
  return [...overwritten.map(({ file }) => file), ...values];
}

function report({ files, changes, notes }: ImportPlan): void {
  for (const { file, effect } of files)
    if (effect !== 'same') tell(`${file}: ${WORDS.effects[effect]}`);
  for (const { section, count } of changes)
    tell(fillGaps(WORDS.changedValues, { section: transfer.sections[section], count }));
  for (const note of notes) warn(noteText(note));
  const same = files.filter(({ effect }) => effect === 'same').length;
  const values = changes.reduce((sum, { count }) => sum + count, 0);
  tell(fillGaps(WORDS.imported, { written: files.length - same, same, values }));
}

export function importCommand(path: string, flags: ArchiveFlags): Promise<number> {
  const name = basename(path);
  const bytes = readTapeBytes(path);
  // What is no archive is refused before a station is made for it.
  const [data] = tapeOf(name, bytes).data;
  const isNewStation = !existsSync(join(stationFolder(), 'programs'));
  const preset = isNewStation && data ? machineNamedIn(data.text) : undefined;
  return withStation(preset, async (station) => {
    const source = { name, base64: bytes.toString('base64') };
    const plan = await answerOf(station, { kind: 'planImport', source, takesData: flags.data });
    if (plan.dataRefusal) throw new Refused(plan.dataRefusal.id, plan.dataRefusal.parameters);
    // A station that this very command has made holds nothing of the user's.
    if (!isNewStation && !(await mayOverwrite(conflictsOf(plan), flags))) return EXIT.declined;
    await answerOf(station, { kind: 'commitImport', ticket: plan.ticket, existing: 'overwrite' });
    report(plan);
    return EXIT.done;
  });
}

function holdsSomethingElse(path: string, bytes: Buffer): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0) return false;
  return stats.size !== bytes.length || !readFileSync(path).equals(bytes);
}

export function exportCommand(path: string, flags: ArchiveFlags): Promise<number> {
  return withStation(undefined, async (station) => {
    const content = { files: [...ROOT_FOLDERS], sections: flags.data ? DATA_SECTION_NAMES : [] };
    const { base64, fileCount, leftOut } = await answerOf(station, {
      kind: 'writeArchive',
      content,
    });
    const bytes = Buffer.from(base64, 'base64');
    if (holdsSomethingElse(path, bytes) && !(await mayOverwrite([path], flags)))
      return EXIT.declined;
    try {
      writeDurably(path, bytes);
    } catch (error) {
      const reason = diskFaultOf(error);
      throw new Refused(reason ? 'archiveNotWritten' : 'cannotWrite', {
        name: path,
        reason: reason ?? '',
      });
    }
    if (leftOut.length > 0) warn(fillGaps(transfer.leftOut, { names: leftOut.join(', ') }));
    const summary = flags.data ? WORDS.exportedWithData : WORDS.exported;
    tell(fillGaps(summary, { name: path, count: fileCount, machine: station.status.preset }));
    return EXIT.done;
  });
}
