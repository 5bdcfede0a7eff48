import { csvOf } from '../../../core/data/csv';
import { ALARM_TABLE } from '../../../core/data/alarm-table';
import type { Alarm } from '../../../core/data/alarms';
import type { LoggedAlarm } from '../../../core/kernel/diagnostics/alarm-log';
import { dateText, programPath, timeText } from '../../format';
import { alarmText, t } from '../../i18n';

export function momentText(atMs: number): string {
  return `${dateText(atMs)} ${timeText(atMs)}`;
}

/** The result is nothing for an alarm that this release does not have. */
export function knownAlarmOf(entry: LoggedAlarm): Alarm | undefined {
  return Object.hasOwn(ALARM_TABLE, entry.id) ? (entry as Alarm) : undefined;
}

export function clearedText({ clearedAtMs }: LoggedAlarm): string {
  if (typeof clearedAtMs === 'number') return momentText(clearedAtMs);
  return t(clearedAtMs ? 'diagnostics.log.powerOff' : 'diagnostics.log.pending');
}

export function logAsCsv(log: readonly LoggedAlarm[]): string {
  const headings = [
    t('diagnostics.log.raised'),
    t('diagnostics.log.cleared'),
    t('diagnostics.number'),
    t('diagnostics.log.machine'),
    t('diagnostics.channel'),
    t('diagnostics.log.file'),
    t('diagnostics.log.line'),
    t('diagnostics.text'),
  ];
  const rows = log.map((entry) => {
    const { raisedAtMs, number, machine, channel, file, line } = entry;
    const alarm = knownAlarmOf(entry);
    const text = alarm ? alarmText(alarm) : t('diagnostics.unknownAlarm');
    const times = [momentText(raisedAtMs), clearedText(entry)];
    return [...times, number, machine, channel, file && programPath(file), line, text];
  });
  return csvOf([headings, ...rows]);
}
