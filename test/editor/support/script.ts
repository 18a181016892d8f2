import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..', '..');
export const VSIX = join(ROOT, 'border-basis.vsix');

/** Writes an executable that runs Node with these arguments, followed by its own. Returns its path. */
export function writeExecutable(folder, name, nodeArguments) {
  const onWindows = process.platform === 'win32';
  const command = [process.execPath, ...nodeArguments].map((word) => `"${word}"`).join(' ');
  const path = join(folder, onWindows ? `${name}.cmd` : name);
  writeFileSync(path, onWindows ? `@${command} %*\r\n` : `#!/bin/sh\nexec ${command} "$@"\n`, {
    mode: 0o755,
  });
  return path;
}
