// The bundles, and what goes into them.
import { readFileSync, writeFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { build } from 'esbuild';
import { commonShapes } from './esbuild.warmUp.mjs';

const common = {
  bundle: true,
  metafile: true,
  logLevel: 'warning',
};

const PROGRAMS = {
  extension: 'client/src/extension.ts',
  server: 'server/src/lsp/main.ts',
  engineProcess: 'server/src/jobs/engineProcess.ts',
  engineWorker: 'server/src/jobs/engineWorker.ts',
  primeWorker: 'server/src/quotient/f4/primeWorker.ts',
  solveWorker: 'server/src/solve/solveWorker.ts',
  bbasis: 'server/src/cli/launcher.ts',
  api: 'server/src/api.ts',
};

/**
 * What the command seldom needs, and its launcher loads on first use. A part has its own copy of all
 * that it imports, so only plain data may pass between it and the rest.
 */
const COMMAND_PARTS = {
  'bbasis.grammar': 'server/src/language/syntax/shapeParser.ts',
  'bbasis.import': 'server/src/formats/import.ts',
  'bbasis.glpk': 'glpk.js/node',
  'bbasis.matrix': 'ml-matrix',
};

const leaveOutParts = {
  name: 'leave out parts',
  setup(bundler) {
    for (const [name, entry] of Object.entries(COMMAND_PARTS)) {
      const filter = new RegExp(`(^|/)${posix.basename(entry, '.ts')}$`);
      bundler.onResolve({ filter }, ({ kind, path, resolveDir }) =>
        kind !== 'entry-point' && (path === entry || resolve(resolveDir, `${path}.ts`) === resolve(entry))
          ? { path: `./${name}.js`, external: true }
          : undefined,
      );
    }
  },
};

/** So that the launcher need not decode it. esbuild leaves other characters only in patterns and comments. */
function escapeToAscii(path) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

async function bundleCommand(options) {
  const result = await bundleForNode({
    ...options,
    entryPoints: { 'bbasis.main': 'server/src/cli/main.ts', ...COMMAND_PARTS },
    plugins: [leaveOutParts],
    define: { COMMON_SHAPES: JSON.stringify(await commonShapes()) },
  });
  Object.keys(result.metafile.outputs)
    .filter((path) => path.endsWith('.js'))
    .forEach(escapeToAscii);
  return result;
}

function bundleForNode({ define, ...options }) {
  return build({
    ...common,
    ...options,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['vscode'],
    // The launcher runs the command as a plain script, which cannot import.
    supported: { 'dynamic-import': false },
    // glpk.js finds its WebAssembly file through import.meta.url, which CommonJS lacks.
    define: { ASSET_FOLDER: '__dirname', 'import.meta.url': 'bundleUrl', ...define },
    banner: { js: "'use strict';const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
}

function bundlePanel(options) {
  return build({
    ...common,
    ...options,
    target: 'es2022',
    // Every supported VS Code reads WOFF2, so KaTeX's other font formats stay out.
    loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
    assetNames: 'fonts/[name]',
    entryPoints: { panel: 'client/webview/main.ts' },
  });
}

/** Writes them all, and gives the paths of the files that they hold. */
export async function bundle(options) {
  const builds = await Promise.all([
    bundleForNode({ ...options, entryPoints: PROGRAMS }),
    bundleCommand(options),
    bundlePanel(options),
  ]);
  const outputs = builds.flatMap(({ metafile }) => Object.values(metafile.outputs));
  // A file of which nothing is used is read, but not bundled.
  const held = outputs.flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  );
  return [...new Set(held)];
}
