import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const COMMAND = join(import.meta.dirname, '..', '..', 'dist', 'bbasis.js');
export const folder = mkdtempSync(join(tmpdir(), 'border-basis-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export const systemPath = (name) => join(import.meta.dirname, 'systems', `${name}.bb`);

export function scratchFile(name, text) {
  const path = join(folder, name);
  writeFileSync(path, text);
  return path;
}

const memoryReport = scratchFile(
  'memory.cjs',
  `if (require('node:worker_threads').isMainThread)
    process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));`,
);

/** One whole process, with its output going to a file. `seconds` is undefined past the limit. */
export function timeProcess(program, words, limitSeconds = 600) {
  const path = join(folder, 'output');
  const descriptor = openSync(path, 'w');
  const start = performance.now();
  const run = spawnSync(program, words, {
    stdio: ['ignore', descriptor, 'ignore', 'pipe'],
    // Node.js would read these certificates at every start, though nothing here connects.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    timeout: Math.ceil(1000 * limitSeconds),
    killSignal: 'SIGKILL',
  });
  const seconds = run.error ? undefined : (performance.now() - start) / 1000;
  closeSync(descriptor);
  return {
    seconds,
    status: run.status,
    signal: run.signal,
    megabytes: Math.round(Number(run.output?.[3]) / 1024),
    output: readFileSync(path, 'utf8'),
  };
}

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

/**
 * Each run's first result, with the median of its times. They take turns, since a shared machine's speed
 * drifts: seven rounds, three where a run takes over 2 s, and one where over 5 s.
 */
export function inTurns(runs) {
  const firsts = runs.map((run) => run());
  const slowest = Math.max(...firsts.map(({ seconds }) => seconds));
  const length = slowest > 5 ? 0 : slowest > 2 ? 2 : 6;
  const later = Array.from({ length }, () => runs.map((run) => run().seconds));
  return firsts.map((first, index) => ({
    ...first,
    seconds: median([first.seconds, ...later.map((round) => round[index])]),
  }));
}

/** For `inTurns`. */
export const commandRun =
  (words, expectedStatuses = [0], limitSeconds = 600) =>
  () => {
    const all = ['--require', memoryReport, COMMAND, ...words, '--json'];
    const { seconds, status, megabytes, output } = timeProcess(process.execPath, all, limitSeconds);
    if (!expectedStatuses.includes(status))
      throw new Error(`bbasis ${words.join(' ')}: status ${status}: ${output.slice(-400)}`);
    return { seconds, megabytes, system: JSON.parse(output).systems?.[0] };
  };

export const timeCommand = (...settings) => inTurns([commandRun(...settings)])[0];

export async function timeCall(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

export const inSeconds = (seconds) => seconds.toFixed(seconds < 0.095 ? 3 : seconds < 9.95 ? 2 : 1);

/** Starts a Markdown table, and gives the function that adds a row. */
export function table(title, columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}
