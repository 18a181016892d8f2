// Work that the build does once, so that the command need not do it at every start.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

const CONICS = 'ring Q[x, y]\nideal I = x^2 + 2*y^2 = 4, (x + 1/2)*y - 1\n  reduce x^3\n';
/** Large enough to be lifted from primes. */
const QUADRICS = `ring Q[x[1..5]]
ideal x[i]^2 + sum((i*j mod 7 + i)*x[j]*x[j mod 5 + 1] for j in 1..5) + x[1] - i for i in 1..5`;

function productsOf(factors, longest) {
  if (longest === 0) return [];
  const shorter = productsOf(factors, longest - 1);
  return [...factors, ...shorter.flatMap((start) => factors.map((last) => `${start}*${last}`))];
}

/** A system with the usual ways to write a term. */
function usualTerms() {
  const products = [...productsOf(['x', 'x^2'], 5), ...productsOf(['x', 'x^2', '(2)', '(x)^2', '2'], 2)];
  const terms = products.flatMap((product) => ['', '2*', '1/2*'].map((coefficient) => coefficient + product));
  const sideBySide = productsOf(['x', 'x^2'], 3).map((monomial) => `2${monomial}`);
  const sums = [...terms, ...sideBySide, '1/2'].map((term) => `${term} + ${term} - ${term}`);
  return `ring Q[x, y1..y3]\nideal ${sums.join(', ')}\n`;
}

/** What the grammar makes of the shapes in the samples and in usual terms: see language/syntax/grammar.ts. */
export async function commonShapes() {
  const contents = `
    import { parseFile } from './parse';
    import { shapeTable } from './syntax/grammar';
    for (const text of TEXTS) parseFile(text);
    console.log(JSON.stringify(shapeTable()));`;
  const samples = readdirSync('samples')
    .filter((name) => name.endsWith('.bb'))
    .map((name) => readFileSync(`samples/${name}`, 'utf8'));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'server/src/language' },
    define: { TEXTS: JSON.stringify([CONICS, usualTerms(), ...samples]) },
    bundle: true,
    platform: 'node',
    write: false,
  });
  return JSON.parse(execFileSync(process.execPath, ['-'], { input: outputFiles[0].text }));
}

/** Each run adds the functions that it needs to V8's caches. */
export function writeCodeCaches() {
  const script = "process.on('exit', require('./dist/bbasis.js').writeCaches)";
  const run = (input, ...words) =>
    execFileSync(process.execPath, ['--eval', script, 'bbasis', ...words, '-'], { input });
  run(CONICS, 'compute');
  run(CONICS, 'solve', '--json');
  run(QUADRICS, 'compute', '--json');
  // Signs in a row are no common shape, so this one loads the grammar.
  run('ring GF(32003)[x, y]\nideal x^2 + - -y, y^2\n', 'info');
  run('ring r = 0, (x, y), dp; ideal i = x^2 - 1, 2*y;', 'import');
}
