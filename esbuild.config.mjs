// Builds everything that runs into dist/: the grammar, the WebAssembly kernel and the bundles.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, posix } from 'node:path';
import { bundle } from './esbuild.bundles.mjs';
import { writeCodeCaches } from './esbuild.warmUp.mjs';
import { noticesFor } from './client/licences/notices.mjs';

const require = createRequire(import.meta.url);

function compileGrammar() {
  const ohm = join(dirname(require.resolve('@ohm-js/cli/package.json')), 'index.js');
  execFileSync(process.execPath, [ohm, 'generateBundles', '--withTypes', '--esm', 'server/src/**/*.ohm']);
}

/** Each file directly in server/assembly is one WebAssembly module; its subfolders hold their parts. */
async function compileKernels() {
  const { default: assemblyScript } = await import('assemblyscript/asc');
  for (const file of readdirSync('server/assembly').filter((name) => name.endsWith('.ts'))) {
    const output = join('dist', file.replace(/\.ts$/, '.wasm'));
    const configuration = ['--config', 'server/assembly/asconfig.json', '--target', basename(file, '.ts')];
    const { error, stderr } = await assemblyScript.main([
      `server/assembly/${file}`,
      ...configuration,
      '-o',
      output,
    ]);
    if (error) throw new Error(stderr.toString());
  }
}

/** The declarations of api.ts and all that they name, as one file without imports. */
async function writeDeclarations() {
  const { default: typescript } = await import('typescript');
  const files = new Map();
  const written = new Map();

  function statementsOf(path) {
    if (!files.has(path)) {
      const { outputText } = typescript.transpileDeclaration(readFileSync(path, 'utf8'), {});
      files.set(path, typescript.createSourceFile(path, outputText, 'Latest', true).statements);
    }
    return files.get(path);
  }

  const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name?.text;

  /** A name that the file neither declares nor imports is a type parameter, or JavaScript's own. */
  function include(path, name) {
    for (const statement of statementsOf(path)) {
      if (statement.importClause?.namedBindings?.elements.some((element) => element.name.text === name))
        include(posix.join(posix.dirname(path), `${statement.moduleSpecifier.text}.ts`), name);
      if (nameOf(statement) !== name || written.get(name) === statement) continue;
      if (written.has(name)) throw new Error(`The package's types have two declarations of ${name}.`);
      written.set(name, statement);
      const visit = (node) => {
        const reference = node.typeName ?? node.exprName ?? node.expression;
        if (reference) include(path, reference.getText());
        node.forEachChild(visit);
      };
      visit(statement);
    }
  }

  // TypeScript names its files with forward slashes, on Windows too.
  const root = 'server/src/api.ts';
  for (const name of statementsOf(root).flatMap((statement) => nameOf(statement) ?? [])) include(root, name);
  // Types are exported wherever they come from, and values only from api.ts.
  const texts = [...written.values()].map(({ parent, pos, end }) => {
    const text = parent.text.slice(pos, end).trim();
    return parent.fileName === root ? text : text.replace(/^export (?=declare)/m, '');
  });
  writeFileSync('dist/api.d.ts', [...texts, 'export {};\n'].join('\n'));
}

async function writeBundles() {
  copyFileSync(join(dirname(require.resolve('glpk.js/node')), 'glpk.wasm'), 'dist/glpk.wasm');
  const readable = Boolean(process.env.READABLE_BUILD);
  const inputs = await bundle({ outdir: 'dist', minify: !readable, sourcemap: readable });
  writeFileSync('dist/licences.txt', noticesFor(inputs));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
compileGrammar();
await Promise.all([writeBundles(), compileKernels(), writeDeclarations()]);
writeCodeCaches();
