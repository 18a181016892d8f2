import { flagsForAddressSpace } from '../addressSpace';

/** Runs the command in a new process if this one lacks a flag of Node's, and says whether it does so. */
export function restartsWithFlags(): boolean {
  const missing = flagsForAddressSpace().filter((flag) => !process.execArgv.includes(flag));
  if (missing.length > 0) void restart(missing);
  return missing.length > 0;
}

async function restart(flags: readonly string[]): Promise<void> {
  const { spawn } = await import('node:child_process');
  const words = [...process.execArgv, ...flags, ...process.argv.slice(1)];
  const child = spawn(process.execPath, words, { stdio: 'inherit' });
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
