// msolve as a peer. No distribution packages it, so the variable MSOLVE names the program.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandRun, folder, inSeconds, scratchFile, timeProcess } from './measure';

export const hasMsolve = () => Boolean(process.env.MSOLVE);

export const NO_MSOLVE = 'msolve was not run: the variable MSOLVE does not name it.';

/** For `inTurns`: msolve on a `.bb` file's system, with flags such as `['-g', '2']`. Empty without msolve. */
export function msolveRuns(path, flags, limitSeconds) {
  if (!hasMsolve()) return [];
  const input = scratchFile('system.ms', commandRun(['export', path, '--to', 'msolve'])().system.text);
  const answer = join(folder, 'answer.ms');
  const once = () => {
    const run = timeProcess(process.env.MSOLVE, [...flags, '-f', input, '-o', answer], limitSeconds);
    if (run.signal === 'SIGKILL') return { seconds: Infinity, limitSeconds };
    if (run.status !== 0)
      throw new Error(`MSOLVE=${process.env.MSOLVE} failed on ${path}, with the status ${run.status}.`);
    return { seconds: run.seconds, limitSeconds, output: readFileSync(answer, 'utf8') };
  };
  return [once];
}

/** msolve's time, and ours over it. */
export function msolveCells(ours, theirs) {
  if (!theirs) return ['not run', ''];
  if (theirs.seconds === Infinity) return [`over ${theirs.limitSeconds}`, ''];
  return [inSeconds(theirs.seconds), (ours.seconds / theirs.seconds).toFixed(2)];
}
