import { clock, type Progress } from '../control';
import { standardError, standardOutput } from './output';

const QUIET_MILLISECONDS = 500;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

let visible = false;

export function eraseProgressBar(): void {
  if (visible) process.stderr.write(ERASE_LINE);
  visible = false;
}

/** On a terminal, a listener that draws a system's progress once it has run for half a second. */
export function progressBar(name: string): ((progress: Progress) => void) | undefined {
  if (!standardError.isTerminal) return undefined;
  let quietUntil = clock() + QUIET_MILLISECONDS;
  standardError.beforeFlush = eraseProgressBar;
  standardOutput.beforeFlush = () => {
    if (!standardOutput.isTerminal) return;
    eraseProgressBar();
    // Output that scrolls by is progress enough, and may have stopped in the middle of a line.
    quietUntil = Infinity;
  };
  return ({ message, fraction }) => {
    const now = clock();
    if (now < quietUntil) return;
    const position = Math.floor(now / 150) % BAR_WIDTH;
    const bar =
      fraction === undefined ? '#'.padStart(position + 1) : '#'.repeat(Math.round(fraction * BAR_WIDTH));
    const line = `[${bar.padEnd(BAR_WIDTH)}] ${name}: ${message}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    visible = true;
  };
}
