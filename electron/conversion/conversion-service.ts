import { join, posix } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Rewriting } from '../../core/conversion/recording';
import { parentOf } from '../../core/kernel/folders';
import { Refused, valueOf, type Reply } from '../../core/kernel/refusal';
import type { ConversionRequest, PostChoice } from '../../core/kernel/requests/conversion';
import { PostFile } from '../../core/post/post-file';
import { PostWriter } from '../../core/post/post-writer';
import { readProgramFile } from '../files/program-file';
import { nameIn } from '../manager/entry-names';
import { NODE_FOLDER } from '../package-folder';
import type { Service, Station } from '../station/service';
import type { ConversionOrder } from './conversion-thread';
import { pathOfShippedPost, shippedPosts } from './shipped-posts';

const SHOWN_LINES = 500;
const SHOWN_WARNINGS = 100;

/** Converts, flattens and posts, one program at a time and on a thread of its own. */
export function conversionService(station: Station): Service<ConversionRequest> {
  const { programs, tickets } = station;
  let worker: Worker | undefined;
  let count = 0;
  let result: { readonly id: number; readonly source: string; readonly text: string } | undefined;

  async function cancel(): Promise<void> {
    count++;
    await worker?.terminate();
  }

  async function readPost({ file, isShipped }: PostChoice): Promise<ConversionOrder['post']> {
    await tickets.pending;
    const path = isShipped ? pathOfShippedPost(file) : programs.pathOf(programs.requireFile(file));
    if (!path) throw new Refused('programGone', { name: file });
    return { name: posix.basename(file), text: readProgramFile(path).text };
  }

  function onThread(order: ConversionOrder): Promise<Reply<Rewriting>> {
    const started = new Worker(join(NODE_FOLDER, 'conversion-thread.cjs'), { workerData: order });
    worker = started;
    return new Promise((resolve, reject) => {
      started.once('message', resolve).once('error', reject);
      started.once('exit', () => reject(new Refused('convertCancelled')));
    });
  }

  return {
    handlers: {
      listShippedPosts: shippedPosts,
      async readPostPrompts({ post }) {
        const { name, text } = await readPost(post);
        return new PostWriter(new PostFile(name, text)).variables.prompts;
      },
      async convertProgram({ file, target, skipsMarkedBlocks }) {
        void cancel();
        const id = count;
        await tickets.pending;
        const post = target.kind === 'post' ? await readPost(target.post) : { name: '', text: '' };
        if (id !== count) throw new Refused('convertCancelled');
        const { text, alarm, warnings, differences } = valueOf(
          await onThread({
            programsFolder: programs.folder,
            file: programs.requireFile(file),
            preset: station.status.preset,
            record: station.record,
            target,
            post,
            skipsMarkedBlocks,
          }),
        );
        result = text === undefined ? undefined : { id, source: file, text };
        const lines = text?.trimEnd().split(/\r?\n/) ?? [];
        const shown = {
          firstLines: lines.slice(0, SHOWN_LINES),
          warnings: warnings.slice(0, SHOWN_WARNINGS),
        };
        return { ...shown, id, lineCount: lines.length, alarm, differences };
      },
      cancelConversion: cancel,
      /** Beside its source, which it never replaces. */
      async storeConversion({ id, name: typed, replaces }) {
        if (result?.id !== id) throw new Refused('convertNoResult');
        const { source, text } = result;
        const folder = programs.isManaged(parentOf(source)) ? parentOf(source) : 'MPF.DIR';
        const name = nameIn(folder, typed, false);
        if (`${folder}/${programs.existing(folder, name)}` === source)
          throw new Refused('postOverwritesSource', { name });
        const base64 = Buffer.from(text).toString('base64');
        const stored = await station.request({
          kind: 'importProgram',
          folder,
          name,
          base64,
          replaces,
        });
        return String(valueOf(stored));
      },
    },
    close: cancel,
  };
}
