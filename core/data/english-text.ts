import type { Alarm, AlarmParameters, Note } from './alarms';
import { ALARM_TEXTS, MESSAGE_TEXTS, WARNING_TEXTS } from './kernel-texts';

const NOTES = { ...WARNING_TEXTS, ...MESSAGE_TEXTS };

export function fillGaps(template: string, parameters: AlarmParameters): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(parameters[name] ?? ''));
}

/** For the command line, which has no window to word things. Keys are paths such as `sheet.time`. */
export function wordsFrom(texts: object): (key: string, parameters?: AlarmParameters) => string {
  return (key, parameters = {}) => {
    const text = key
      .split('.')
      .reduce<unknown>((part, name) => (part as Record<string, unknown>)[name], texts);
    return fillGaps(String(text), parameters);
  };
}

export function alarmText({ id, parameters }: Alarm): { text: string; remedy: string } {
  const { text, remedy } = ALARM_TEXTS[id];
  return { text: fillGaps(text, parameters).trim(), remedy: fillGaps(remedy, parameters) };
}

export function noteText({ id, parameters }: Note): string {
  return fillGaps(NOTES[id], parameters);
}
