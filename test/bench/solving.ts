import { spawnSync } from 'node:child_process';
import { familyMember } from './families';
import {
  commandRun,
  inSeconds,
  inTurns,
  median,
  scratchFile,
  table,
  timeCommand,
  timeProcess,
} from './measure';
import { hasMsolve, msolveCells, msolveRuns, NO_MSOLVE } from './msolve';

const MSOLVE_LIMIT_SECONDS = 300;

/** Stops the benchmark from passing, and marks the cell. */
function agreement(agrees) {
  if (!agrees) process.exitCode = 1;
  return agrees ? 'yes' : '**no**';
}

/** msolve gives each real solution as a list of intervals, so each starts with two brackets and a number. */
const realCount = (output) => output.match(/\[\[[-\d]/g)?.length ?? 0;

function besideMsolve(names) {
  const row = table('`solve` over Q', [
    'system',
    'solutions',
    'real',
    'proven',
    'one thread',
    'two threads',
    'gain',
    'same answer',
    '`--real`, one thread',
    'msolve, real only',
    'ours / msolve',
    'same real count',
  ]);
  for (const name of names) {
    const path = scratchFile('member.bb', familyMember(name));
    const ours = [['1'], ['2'], ['1', '--real']].map((words) =>
      commandRun(['solve', path, '--threads', ...words]),
    );
    const [one, two, real, theirs] = inTurns([...ours, ...msolveRuns(path, [], MSOLVE_LIMIT_SECONDS)]);
    row(
      name,
      one.system.distinct,
      one.system.real,
      one.system.proven ? 'yes' : 'no',
      inSeconds(one.seconds),
      inSeconds(two.seconds),
      (one.seconds / two.seconds).toFixed(2),
      agreement(JSON.stringify(one.system.solutions) === JSON.stringify(two.system.solutions)),
      inSeconds(real.seconds),
      ...msolveCells(one, theirs),
      theirs?.output ? agreement(realCount(theirs.output) === one.system.real) : '',
    );
  }
  if (!hasMsolve()) console.log(`\n${NO_MSOLVE}`);
}

export const solving = () => besideMsolve(['katsura-7', 'katsura-8', 'eco-10', 'noon-5', 'cyclic-6']);
export const largeSolving = () => besideMsolve(['katsura-9', 'noon-6', 'cyclic-7', 'katsura-10']);

// Polynomials are their coefficients, from degree 0 up.
const powers = (degree) => Array.from({ length: degree + 1 }, (_, power) => power);
const product = (left, right) =>
  powers(left.length + right.length - 2).map((power) =>
    left.reduce((sum, value, index) => sum + value * (right[power - index] ?? 0n), 0n),
  );

function chebyshev(degree) {
  let [previous, current] = [[1n], [0n, 1n]];
  while (current.length <= degree)
    [previous, current] = [
      current,
      [0n, ...current].map((value, power) => 2n * value - (previous[power] ?? 0n)),
    ];
  return current;
}

/** Each step takes p to x p^2 + 1. */
const mandelbrot = (steps) => powers(steps - 1).reduce((last) => [1n, ...product(last, last)], [1n]);
const wilkinson = (degree) =>
  powers(degree - 1).reduce((last, k) => product(last, [-BigInt(k + 1), 1n]), [1n]);
/** x^degree - 2 (1000 x - 1)^2, with two roots that all but meet. */
const mignotte = (degree) =>
  powers(degree).map((power) => [-2n, 4000n, -2_000_000n][power] ?? BigInt(power === degree));
const scattered = (degree) =>
  powers(degree).map((power) => (BigInt(power + 2) ** 17n % 1_000_003n) - 500_000n);

const POLYNOMIALS = {
  Wilkinson: () => wilkinson(100),
  Mignotte: () => mignotte(100),
  Chebyshev: () => chebyshev(200),
  Mandelbrot: () => mandelbrot(8),
  'scattered coefficients': () => scattered(1000),
};

/** All roots to 15 digits, on one thread. */
function timeMpsolve(coefficients) {
  const header = ['Dense;', 'Real;', 'Integer;', `Degree = ${coefficients.length - 1};`, ''];
  const path = scratchFile('roots.pol', [...header, ...coefficients, ''].join('\n'));
  const runs = powers(2).map(() => timeProcess('mpsolve', ['-as', '-Ga', '-o15', '-j1', '-Ob', path]));
  const roots = runs[0].output.trim().split('\n');
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    roots: roots.map((line) => line.trim().split(/\s+/).map(Number)),
  };
}

export function roots() {
  const hasMpsolve = !spawnSync('mpsolve', ['-v'], { stdio: 'ignore' }).error;
  const row = table('`solve --threads 1` in one variable', [
    'polynomial',
    'degree',
    'seconds',
    'MPSolve',
    'ours / MPSolve',
    'its roots are ours',
    'roots that it missed',
  ]);
  for (const [name, make] of Object.entries(POLYNOMIALS)) {
    const coefficients = make();
    const terms = coefficients.flatMap((value, power) => (value === 0n ? [] : `(${value})*x^${power}`));
    const path = scratchFile('roots.bb', `ring Q[x]; ideal ${terms.join(' + ')}`);
    const { seconds, system } = timeCommand(['solve', path, '--threads', '1']);
    const cells = [name, coefficients.length - 1, inSeconds(seconds)];
    if (!hasMpsolve) {
      row(...cells, 'not installed', '', '', '');
      continue;
    }
    const theirs = timeMpsolve(coefficients);
    const isNear = ({ point: [[real, imaginary]] }, [x, y]) =>
      Math.hypot(x - real, y - imaginary) <= 1e-13 * Math.hypot(x, y);
    const { solutions } = system;
    // MPSolve may give one root twice and miss another.
    const missed = solutions.filter((ours) => !theirs.roots.some((root) => isNear(ours, root))).length;
    const agrees = theirs.roots.every((root) => solutions.some((ours) => isNear(ours, root)));
    row(
      ...cells,
      inSeconds(theirs.seconds),
      (seconds / theirs.seconds).toFixed(2),
      agreement(agrees),
      missed,
    );
  }
}
