import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { degree } from '../../server/src/algebra/monomial';
import { formatMonomial } from '../../server/src/algebra/print';
import { parseFile } from '../../server/src/language/parse';
import { compute, count } from '../../dist/api.js';
import { caseText } from '../support/cases';
import { monomialsUpTo } from '../support/randomSystems';
import { inSeconds, median, scratchFile, systemPath, table, timeCall, timeCommand, verdict } from './measure';

const randomIntegers = (length, min, max, seed) =>
  fc.sample(fc.noBias(fc.integer({ min, max })), { numRuns: length, seed });

/** A system's text with a weight on every monomial up to the order ideals' top degree. */
async function withWeights(text) {
  const { ring } = parseFile(text).entries[0].system;
  const top = (await compute(text)).systems[0].signature.length - 1;
  const monomials = monomialsUpTo(ring, top).slice(1);
  const written = (weights) =>
    `${text}\nprefer ${monomials.map((monomial, index) => `${formatMonomial(ring.variables, monomial)}: ${weights[index]}`)}`;
  return {
    random: (seed) => written(randomIntegers(monomials.length, -10, 10, seed)),
    // The paper's hard preference: deep monomials negative, outer ones positive.
    hard: written(
      randomIntegers(monomials.length, 1, 10, 0).map((size, index) =>
        degree(monomials[index]) === top ? size : -size,
      ),
    ),
  };
}

export async function paperTable() {
  const row = table("The paper's table, in process", [
    'row',
    'count',
    'seconds to count',
    'seconds to optimise, mean',
    'hard preference',
    'target',
  ]);
  for (let number = 1; number <= 7; number++) {
    const text = caseText(`table-${number}`);
    const counted = await timeCall(() => count(text));
    const { random, hard } = await withWeights(text);
    const times = [];
    for (const weighted of [...Array.from({ length: 20 }, (_, seed) => random(seed)), hard]) {
      const { seconds, result } = await timeCall(() => compute(weighted));
      if (!result.systems[0].optimal) throw new Error(`Row ${number} has no proven optimum.`);
      times.push(seconds);
    }
    const mean = times.reduce((sum, seconds) => sum + seconds) / times.length;
    row(
      number,
      counted.result.systems[0].count,
      inSeconds(counted.seconds),
      inSeconds(mean),
      inSeconds(times.at(-1)),
      verdict(Math.max(counted.seconds, mean) <= 0.2),
    );
  }
}

export function counting() {
  const row = table('count', ['system', 'count', 'seconds', 'MB', 'target in seconds', 'target']);
  for (const [name, expected, target] of [
    ['count-grid-a', '1977744', 3.5],
    ['count-grid-b', '8698000', 15],
  ]) {
    const { seconds, megabytes, system } = timeCommand(['count', systemPath(name)]);
    if (system.count !== expected) throw new Error(`${name} counts ${system.count}, not ${expected}.`);
    row(
      name,
      system.count,
      inSeconds(seconds),
      megabytes,
      target,
      verdict(seconds <= target && megabytes < 2048),
    );
  }
}

export function openCounts() {
  const row = table('count, within 5 minutes', ['system', 'count', 'proven', 'seconds', 'MB']);
  for (const name of ['count-boolean-9', 'count-eco-7', 'count-cyclic-5', 'count-katsura-5']) {
    const { seconds, megabytes, system } = timeCommand(
      ['count', systemPath(name), '--certify', '--timeout', '300'],
      [0, 3],
    );
    row(
      name,
      `${system.exact ? '' : 'at least '}${system.count}`,
      system.proven ? 'yes' : 'no',
      inSeconds(seconds),
      megabytes,
    );
  }
}

/** The paper's F(n, k), with the edges of a random graph as weights. */
function cliqueSystem(vertexCount, size, seed) {
  const vertices = Array.from({ length: vertexCount }, (_, index) => index + 1);
  const forms = vertices
    .slice(0, vertexCount - size)
    .map((power) => vertices.map((vertex) => `${vertex}^${power}*x${vertex}`).join(' + '));
  const pairs = vertices.flatMap((first) => vertices.slice(first).map((second) => `x${first}*x${second}`));
  const present = randomIntegers(pairs.length, 0, 1, seed);
  return `ring Q[x1..x${vertexCount}]\nideal ${forms}, monomials(3)\nprefer ${pairs.filter((_, index) => present[index])}`;
}

export async function choosing() {
  const row = table('optimize, on five random preferences', [
    'system',
    'proven optimal',
    'median seconds',
    'slowest',
    'target in seconds',
    'target',
  ]);
  const randomOn = async (name) => (await withWeights(readFileSync(systemPath(name), 'utf8'))).random;
  const systems = [
    ['cyclic-5', await randomOn('count-cyclic-5'), 5],
    ['katsura-6', await randomOn('katsura-6-q'), 10],
    ['F(20, 6)', (seed) => cliqueSystem(20, 6, seed), 10],
  ];
  for (const [name, textFor, target] of systems) {
    const runs = [1, 2, 3, 4, 5].map((seed) =>
      timeCommand(['optimize', scratchFile('weighted.bb', textFor(seed)), '--timeout', '60'], [0, 3]),
    );
    const times = runs.map(({ seconds }) => seconds);
    const proven = runs.filter(({ system }) => system.optimal).length;
    row(
      name,
      `${proven} of 5`,
      inSeconds(median(times)),
      inSeconds(Math.max(...times)),
      target,
      verdict(proven === 5 && Math.max(...times) <= target),
    );
  }
}
