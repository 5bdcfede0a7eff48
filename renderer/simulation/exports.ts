import { onScopeDispose, ref } from 'vue';
import type { Lines } from '../../core/editing/lines';
import type { Report } from '../../core/simulation/report';
import { setUpSheet, SHEET_PROGRAM_LINES } from '../../core/simulation/set-up-sheet';
import { PORTRAIT_SIZE } from '../../core/simulation/view/portrait';
import { dateText, fileName } from '../format';
import { currentLanguage, t } from '../i18n';
import { download } from '../local-files';
import { useStation } from '../station/station';
import type { JobReader } from './job-reader';
import { words } from './wording';

const PATIENCE_MS = 200;

/** The files that a simulation gives. */
export function useExports({ studio, job }: JobReader, file: string) {
  const station = useStation();
  const stem = fileName(file).replace(/\.\w+$/, '');
  /** How far the STL has come, while it is being made. */
  const stlShare = ref<number>();

  async function saveStl(): Promise<void> {
    stlShare.value = 0;
    for (let isFirst = true; stlShare.value !== undefined; isFirst = false) {
      const result = await studio.stl(isFirst, PATIENCE_MS);
      if (stlShare.value === undefined) return;
      stlShare.value = typeof result === 'number' ? result : undefined;
      if (typeof result !== 'number')
        download(`${stem}.stl`, new Blob([result], { type: 'model/stl' }));
    }
  }

  function savePicture(canvas: HTMLCanvasElement | null | undefined): void {
    canvas?.toBlob((picture) => picture && download(`${stem}.png`, picture));
  }

  async function saveSheet(report: Report, lines: Lines, alarm: string | undefined): Promise<void> {
    const pixels = await studio.portrait();
    const canvas = Object.assign(document.createElement('canvas'), PORTRAIT_SIZE);
    if (pixels)
      canvas.getContext('2d')?.putImageData(new ImageData(pixels, PORTRAIT_SIZE.width), 0, 0);
    const content = {
      language: currentLanguage(),
      name: fileName(file),
      machine: t(`setup.presets.${station.preset}`),
      date: dateText(Date.now()),
      program: Array.from({ length: Math.min(lines.count, SHEET_PROGRAM_LINES + 1) }, (_, i) =>
        lines.at(i + 1),
      ),
      pngBase64: canvas.toDataURL().replace(/^[^,]*,/, ''),
      alarm,
    };
    download(
      `${stem}.html`,
      new Blob([setUpSheet(job.value, report, content, words)], { type: 'text/html' }),
    );
  }

  const cancel = () => (stlShare.value = undefined);
  onScopeDispose(cancel);
  return { stlShare, saveStl, savePicture, saveSheet, cancel };
}
