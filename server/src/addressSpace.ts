// Node.js reserves 10 GB of addresses for each WebAssembly memory, which `ulimit -v` on a cluster may forbid.
import { readFileSync } from 'node:fs';

/** With it, the kernels check their own bounds, and reserve only what they may grow to. */
export const CONFINED_FLAG = '--disable-wasm-trap-handler';

const NODE_BYTES = 2 ** 31;
const KERNELS_AT_ONCE = 8;
const PAGES = { bytes: 2 ** 16, fewest: 512, most: 2 ** 16 };

/** What a process of Node.js needs under this one's limit. */
export function flagsForAddressSpace(): string[] {
  const limit = addressLimit();
  if (limit === Infinity || !process.allowedNodeEnvironmentFlags.has(CONFINED_FLAG)) return [];
  const share = Math.floor((limit - NODE_BYTES) / KERNELS_AT_ONCE / PAGES.bytes);
  return [CONFINED_FLAG, `--wasm-max-mem-pages=${Math.min(PAGES.most, Math.max(PAGES.fewest, share))}`];
}

function addressLimit(): number {
  if (process.platform !== 'linux') return Infinity;
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}
