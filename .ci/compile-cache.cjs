// Node 20 has no compile cache. Loaded with --require, this one spares the hundreds of short runs of the
// command line from compiling the same bundles. Its folder must be new for each build.
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname, join, resolve } = require('node:path');
const { Script } = require('node:vm');
const { isMainThread } = require('node:worker_threads');

const BUNDLES = resolve(__dirname, '../dist/node');
const compilePlainly = Module.prototype._compile;
const unsaved = new Map();

Module.prototype._compile = function (source, filename, ...rest) {
  if (dirname(filename) !== BUNDLES) return compilePlainly.call(this, source, filename, ...rest);
  const cache = join(process.env.SOFTKEY_COMPILE_CACHE, basename(filename));
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(Module.wrap(source.replace(/^#!.*/, '')), { filename, cachedData });
  if (!cachedData && isMainThread) unsaved.set(cache, script);
  const load = Module.createRequire(filename);
  return script.runInThisContext().call(this.exports, this.exports, load, this, filename, BUNDLES);
};

// By now the cache also holds the functions that were compiled on their first call.
process.on('exit', () => {
  for (const [cache, script] of unsaved) {
    const draft = `${cache}.${process.pid}`;
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, cache);
  }
});
