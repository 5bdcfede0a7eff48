import { currentLanguage } from '../../i18n';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const STEP = 1024;

/** 1.4 MB */
export function byteText(bytes: number): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, i) => bytes >= STEP ** i),
  );
  return (bytes / STEP ** power).toLocaleString(currentLanguage(), {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  });
}
