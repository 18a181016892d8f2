// Finding and running other programs, alike on Linux, macOS and Windows.
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const onWindows = process.platform === 'win32';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string | undefined {
  const endings = onWindows ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder !== '')
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(isExecutable);
}

/** Runs a program to its end, showing its output, and fails if it does. */
export async function run(
  program: string,
  parameters: readonly string[],
  options: SpawnOptions = {},
): Promise<void> {
  const shown: SpawnOptions = { stdio: ['ignore', 'inherit', 'inherit'], ...options };
  // Windows runs a .cmd file only through its shell, which splits at spaces.
  const child = program.endsWith('.cmd')
    ? spawn([program, ...parameters].map((word) => `"${word}"`).join(' '), { ...shown, shell: true })
    : spawn(program, parameters, shown);
  const [status, signal] = (await once(child, 'exit')) as [number | null, string | null];
  if (status !== 0)
    throw new Error(`${program} ${parameters.join(' ')} ended with ${status ?? signal ?? ''}.`);
}
