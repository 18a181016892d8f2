import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { degree } from '../../server/src/algebra/monomial';
import { formatMonomial } from '../../server/src/algebra/print';
import { parseFile } from '../../server/src/language/parse';
import { roundedText } from '../../server/src/orderIdeal/count/estimate/estimateText';
import { compute, count } from '../../dist/api.js';
import { caseText } from '../support/cases';
import { monomialsUpTo } from '../support/randomSystems';
import { inSeconds, median, scratchFile, systemPath, table, timeCall, timeCommand } from './measure';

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
    );
  }
}

/** A count that differs from the known one is an error. */
function timeCount(name, expected, ...words) {
  const run = timeCommand(['count', systemPath(`count-${name}`), ...words], [0], 1800);
  if (run.system.count !== expected) throw new Error(`${name} counts ${run.system.count}, not ${expected}.`);
  return run;
}

function timeEstimate(name) {
  const { seconds, system } = timeCommand([
    'count',
    systemPath(`count-${name}`),
    '--estimate',
    '--percent',
    '1',
  ]);
  const { value, low, high } = system.estimate;
  const cells = [roundedText(value), `${roundedText(low)} to ${roundedText(high)}`, inSeconds(seconds)];
  return { cells, holds: (count) => BigInt(low) <= count && count <= BigInt(high) };
}

export function counting() {
  const row = table('count', ['system', 'count', 'seconds', 'MB']);
  for (const [name, expected] of [
    ['grid-a', '1977744'],
    ['grid-b', '8698000'],
    ['plackett-burman-12', '2106952'],
  ]) {
    const { seconds, megabytes } = timeCount(name, expected);
    row(name, expected, inSeconds(seconds), megabytes);
  }
}

/** Each count beside an estimate, which shares no counting code with it. */
function confirmedCounts(systems) {
  const row = table('count --certify, and count --estimate --percent 1', [
    'system',
    'count',
    'seconds',
    'MB',
    'estimate',
    '95% interval',
    'seconds to estimate',
    'holds the count',
  ]);
  for (const [name, expected] of systems) {
    const { seconds, megabytes } = timeCount(name, expected, '--certify');
    const { cells, holds } = timeEstimate(name);
    row(name, expected, inSeconds(seconds), megabytes, ...cells, holds(BigInt(expected)) ? 'yes' : 'no');
  }
}

export const openCounts = () =>
  confirmedCounts([
    ['boolean-9', '33862933440'],
    ['eco-7', '711038672'],
    ['cyclic-5', '5252896376680'],
    ['katsura-5', '31197538507'],
  ]);

export const largeDesign = () => confirmedCounts([['plackett-burman-20', '206749776071921']]);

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
  ]);
  const randomOn = async (name) => (await withWeights(readFileSync(systemPath(name), 'utf8'))).random;
  const systems = [
    ['cyclic-5', await randomOn('count-cyclic-5')],
    ['katsura-6', await randomOn('katsura-6-q')],
    ['F(20, 6)', (seed) => cliqueSystem(20, 6, seed)],
  ];
  for (const [name, textFor] of systems) {
    const runs = [1, 2, 3, 4, 5].map((seed) =>
      timeCommand(['optimize', scratchFile('weighted.bb', textFor(seed)), '--timeout', '60'], [0, 3]),
    );
    const times = runs.map(({ seconds }) => seconds);
    const proven = runs.filter(({ system }) => system.optimal).length;
    row(name, `${proven} of 5`, inSeconds(median(times)), inSeconds(Math.max(...times)));
  }
}
