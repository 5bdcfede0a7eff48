// Builds dist/node (command line, main process, threads, preload) and dist/renderer.
import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

// The oldest runtime that the tests run on is Electron 25.
const NODE_TARGET = 'node18';
const BROWSER_TARGET = 'chrome114';

/** One chunk reaches another through getters, which is too slow for what every block passes. */
const PIPELINE = /core[\\/](geometry|interpreter|path|motion)[\\/][^\\/]+$/;

/**
 * @param {string} root
 * @param {Record<string, string>} input
 */
function bundleForNode(root, input) {
  const isShared = Object.keys(input).length > 1;
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    // The libraries are bundled, so the installed package needs no others.
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: true,
      // The commands hold the host and the pipeline too, so their list has every library.
      license: isShared && { fileName: 'LICENCES.md' },
      target: NODE_TARGET,
      outDir: 'dist/node',
      emptyOutDir: isShared,
      rolldownOptions: {
        input,
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: 'part-[name].cjs',
          codeSplitting: isShared && { groups: [{ name: 'pipeline', test: PIPELINE }] },
          // Every command has to read the bundle first. The names stay, for stack traces and profiles.
          minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
          comments: { legal: true, annotation: false, jsdoc: false },
        },
      },
    },
  });
}

/**
 * A translation's files load as one, since the first screen waits for them all.
 * @param {string} moduleId
 */
function translationOf(moduleId) {
  return /resources[\\/]languages[\\/](?!en[\\/])(\w+)[\\/]/.exec(moduleId)?.[1] ?? null;
}

/** @param {string} root */
function bundleRenderer(root) {
  return build({
    root: join(root, 'renderer'),
    configFile: false,
    logLevel: 'warn',
    plugins: [vue()],
    define: {
      __VUE_OPTIONS_API__: false,
      __VUE_I18N_LEGACY_API__: false,
      __VUE_I18N_FULL_INSTALL__: true,
    },
    build: {
      target: BROWSER_TARGET,
      outDir: join(root, 'dist', 'renderer'),
      emptyOutDir: true,
      // The content security policy allows no fonts in data URLs.
      assetsInlineLimit: 0,
      // Monaco is one large chunk, which loads when the editor first opens.
      chunkSizeWarningLimit: 4000,
      reportCompressedSize: false,
      license: { fileName: 'LICENCES.md' },
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [
              { name: translationOf, debugName: 'translations' },
              // Each file is a round trip through the main process, which is busy starting the kernel.
              { name: 'start', tags: ['$initial'] },
            ],
          },
        },
      },
    },
  });
}

/**
 * Vite lists the licences of modules only, and the fonts come in by CSS.
 * @param {string} root
 */
function addFontLicences(root) {
  const read = (/** @type {string[]} */ ...path) => readFileSync(join(root, ...path), 'utf8');
  const packages = Object.keys(JSON.parse(read('package.json')).devDependencies);
  for (const name of packages.filter((each) => each.startsWith('@fontsource'))) {
    const { version, license } = JSON.parse(read('node_modules', name, 'package.json'));
    appendFileSync(
      join(root, 'dist', 'renderer', 'LICENCES.md'),
      `\n## ${name} - ${version} (${license})\n\n${read('node_modules', name, 'LICENSE')}`,
    );
  }
}

/** @param {string} root */
export async function bundle(root) {
  const entries = {
    cli: 'electron/cli/cli.ts',
    'inspection-thread': 'electron/simulation/inspection-thread.ts',
    'conversion-thread': 'electron/conversion/conversion-thread.ts',
    'simulation-thread': 'electron/simulation/simulation-thread.ts',
    'grading-thread': 'electron/grading/grading-thread.ts',
    'preview-thread': 'electron/station/preview-thread.ts',
    'change-thread': 'electron/station/change-thread.ts',
  };
  await bundleForNode(root, entries);
  // The window's start waits for these, so each is one file with only what it uses.
  await bundleForNode(root, { main: 'electron/window/main.ts' });
  await bundleForNode(root, { 'kernel-thread': 'electron/station/kernel-thread.ts' });
  // A sandboxed preload cannot load other files.
  await bundleForNode(root, { preload: 'electron/window/preload.ts' });
  chmodSync(join(root, 'dist', 'node', 'cli.cjs'), 0o755);
  await bundleRenderer(root);
  addFontLicences(root);
}
