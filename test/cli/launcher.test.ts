import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bbasis, benchmarkPath, COMMAND, ROOT, temporaryFolder } from '../support/command';

function installed() {
  const folder = temporaryFolder();
  cpSync(join(ROOT, 'dist'), folder, { recursive: true });
  const cache = readdirSync(folder).find((name) => /^bbasis\.main.*cache$/.test(name));
  const run = (...flags) =>
    spawnSync(process.execPath, [...flags, join(folder, 'bbasis.js'), 'info', '-'], {
      input: 'ring GF(7)[x]\nideal x^3 - 2',
      encoding: 'utf8',
    }).stdout;
  return { folder, cache: join(folder, cache), run };
}

it('answers alike with the code cache, under other flags, with a part of it and with none', () => {
  const { folder, cache, run } = installed();
  const answer = run();
  expect(answer).toMatch(/dimension +3/);
  expect(run('--max-old-space-size=300')).toBe(answer);
  truncateSync(cache, readFileSync(cache).length - 1000);
  expect(run()).toBe(answer);
  rmSync(cache);
  const files = readdirSync(folder);
  expect(run()).toBe(answer);
  expect(readdirSync(folder)).toEqual(files);
});

it('answers for a usual system without the parts that it loads on use', () => {
  const { folder, run } = installed();
  for (const part of ['grammar', 'import', 'glpk', 'matrix']) rmSync(join(folder, `bbasis.${part}.js`));
  expect(run()).toMatch(/dimension +3/);
});

it('reads a term alike in a common shape and in one that needs the grammar', () => {
  const basis = (generator) => bbasis(['compute', '-'], `ring Q[x]\nideal ${generator}`).stdout;
  expect(basis('x^3 - 1/2*x')).toContain('x^3 - 1/2*x');
  expect(basis('x^3 - - -x/2')).toBe(basis('x^3 - 1/2*x'));
});

it('gives a library the deferred modules that it imports whole', () => {
  expect(bbasis(['optimize', 'samples/clique.bb'])).toMatchObject({ status: 0, stderr: '' });
});

it('runs an edited bundle of the same length, and not the cached one', () => {
  const { folder, run } = installed();
  const bundle = join(folder, 'bbasis.main.js');
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll('Computed exactly', 'COMPUTED EXACTLY'));
  expect(run()).toContain('COMPUTED EXACTLY');
});

it.runIf(process.platform === 'linux')(
  'works under a limit on its address space, with its own exit status',
  () => {
    const confined = (input) =>
      spawnSync(
        'sh',
        ['-c', 'ulimit -v 4000000 && exec "$@"', 'sh', process.execPath, COMMAND, 'compute', '-'],
        {
          input,
          encoding: 'utf8',
        },
      );
    for (const input of [readFileSync(benchmarkPath('katsura-6-q'), 'utf8'), 'ring Q[x]\nideal y']) {
      const { status, stdout, stderr } = confined(input);
      expect({ status, stdout, stderr }).toEqual(bbasis(['compute', '-'], input));
    }
  },
);
