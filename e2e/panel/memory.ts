import { processFamily } from './processes';

const MIB = 1024 * 1024;

/** It runs in the main process. Its threads share it, and the first of them is the kernel's. */
async function hostHeapsBytes() {
  const { Session } = process.mainModule.require('node:inspector');
  const session = new Session();
  session.connect();
  const post = (method, params) => new Promise((done) => session.post(method, params, done));
  const attached = new Promise((done) => session.once('NodeWorker.attachedToWorker', done));
  await post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  const { sessionId } = (await attached).params;
  const askKernel = (method, params) =>
    new Promise((done) => {
      session.once('NodeWorker.receivedMessageFromWorker', (reply) =>
        done(JSON.parse(reply.params.message).result),
      );
      const message = JSON.stringify({ id: 1, method, params });
      void post('NodeWorker.sendMessageToWorker', { sessionId, message });
    });
  await askKernel('HeapProfiler.collectGarbage');
  const reading = { expression: 'process.memoryUsage()', returnByValue: true };
  const kernel = (await askKernel('Runtime.evaluate', reading)).result.value;
  session.disconnect();
  globalThis.gc();
  return [process.memoryUsage(), kernel].map(({ heapUsed, external }) => heapUsed + external);
}

function pageHeapBytes() {
  globalThis.gc();
  return performance.memory.usedJSHeapSize;
}

/** Electron must have been started with these. */
export const MEMORY_SWITCHES = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

/** In MiB. A heap is read after a collection, and includes its typed arrays. */
export async function readMemory({ app, page }) {
  const [mainBytes, kernelBytes] = await app.evaluate(hostHeapsBytes);
  const pageBytes = await page.evaluate(pageHeapBytes);
  const pageId = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(),
  );
  const family = processFamily(app.process().pid);
  return {
    'main heap': mainBytes / MIB,
    'kernel heap': kernelBytes / MIB,
    'page heap': pageBytes / MIB,
    'host resident': family[0].residentMib,
    'page resident': family.find(({ id }) => id === pageId).residentMib,
  };
}
