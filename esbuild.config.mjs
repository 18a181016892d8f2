// Builds everything that runs into dist/: the grammar, the WebAssembly kernel and the bundles.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const present = (entries) =>
  Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

function compileGrammar() {
  const ohm = join(dirname(require.resolve('@ohm-js/cli/package.json')), 'index.js');
  execFileSync(process.execPath, [ohm, 'generateBundles', '--withTypes', '--esm', 'server/src/**/*.ohm']);
}

/** Each file directly in server/assembly is one WebAssembly module; its subfolders hold their parts. */
async function compileKernels() {
  if (!existsSync('server/assembly')) return;
  const { default: assemblyScript } = await import('assemblyscript/asc');
  for (const file of readdirSync('server/assembly').filter((name) => name.endsWith('.ts'))) {
    const output = join('dist', file.replace(/\.ts$/, '.wasm'));
    const configuration = ['--config', 'server/assembly/asconfig.json'];
    const { error, stderr } = await assemblyScript.main([
      `server/assembly/${file}`,
      ...configuration,
      '-o',
      output,
    ]);
    if (error) throw new Error(stderr.toString());
  }
}

const common = { bundle: true, outdir: 'dist', logLevel: 'warning', minify: !process.env.READABLE_BUILD };

function bundleForNode() {
  copyFileSync(join(dirname(require.resolve('glpk.js/node')), 'glpk.wasm'), 'dist/glpk.wasm');
  return build({
    ...common,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['vscode'],
    // glpk.js finds its WebAssembly file through import.meta.url, which CommonJS lacks.
    define: { ASSET_FOLDER: '__dirname', 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict';const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    entryPoints: present({
      extension: 'client/src/extension.ts',
      server: 'server/src/lsp/main.ts',
      engineWorker: 'server/src/jobs/engineWorker.ts',
      primeWorker: 'server/src/quotient/modular/primeWorker.ts',
      bbasis: 'server/src/cli/main.ts',
      api: 'server/src/api.ts',
    }),
  });
}

function bundlePanel() {
  return build({
    ...common,
    target: 'es2022',
    // Every supported VS Code reads WOFF2, so KaTeX's other font formats stay out.
    loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
    assetNames: 'fonts/[name]',
    entryPoints: present({ panel: 'client/webview/main.ts' }),
  });
}

/** The types of the package's functions, and the two files of plain types that they name. */
async function writeDeclarations() {
  const { default: typescript } = await import('typescript');
  for (const name of ['api', 'results', 'protocol']) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(`server/src/${name}.ts`, 'utf8'), {});
    writeFileSync(`dist/${name}.d.ts`, outputText);
  }
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
compileGrammar();
await Promise.all([compileKernels(), bundleForNode(), bundlePanel(), writeDeclarations()]);
