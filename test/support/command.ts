import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');
export const COMMAND = join(ROOT, 'dist', 'bbasis.js');

export const benchmarkPath = (name) => join(ROOT, 'test', 'bench', 'systems', `${name}.bb`);

/** Runs the built command. `input` is its standard input, for the file `-`. */
export function bbasis(words, input: string | Buffer = '') {
  const options = { input, encoding: 'utf8', cwd: ROOT, maxBuffer: 2 ** 28, timeout: 150_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], options);
  return { status, stdout, stderr };
}

/** The same with `--json`; `system` is the first system. */
export function bbasisJson(words, input: string | Buffer = '') {
  const { status, stdout, stderr } = bbasis([...words, '--json'], input);
  const output = JSON.parse(stdout);
  return { ...output, status, stderr, system: output.systems[0] };
}

/** A folder that is removed when the test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'border-basis-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
