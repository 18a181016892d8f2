import { readFileSync } from 'node:fs';
import { CONFINED_FLAG } from '../../addressSpace';
import { assetPath } from '../../assets';
import { outOfMemory, Stopped } from '../../control';
import { allocating, Heap } from './heap';

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** Node has this global, but only the DOM's type library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: { memory: Memory } };
  RuntimeError: ErrorConstructor;
};

const WORDS_PER_PAGE = 2 ** 14;
const MAXIMUM_PAGES = 2 ** 16;
const modules = new Map<string, object>();

/** A new instance of a module of server/assembly. */
export function instanceOf(name: string, imports?: object): { memory: Memory } {
  const module = modules.get(name) ?? new WebAssembly.Module(readFileSync(assetPath(`${name}.wasm`)));
  modules.set(name, module);
  try {
    return new WebAssembly.Instance(module, imports).exports;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const advice = `Under "ulimit -v", start Node.js with ${CONFINED_FLAG}.`;
    throw new Stopped('memory', `${outOfMemory().message} ${advice}`);
  }
}

/** AssemblyScript's allocator traps in this way when it gets no more memory. */
export function isRefusedAllocation(error: unknown): boolean {
  return error instanceof WebAssembly.RuntimeError && error.message === 'unreachable';
}

/** A new instance of a module that allocates nothing itself, with a heap in its memory. */
export function instantiate(name: string): { functions: unknown; heap: Heap } {
  const exports = instanceOf(name);
  const { memory } = exports;
  const heap = new Heap((_, length) => {
    const pages = memory.buffer.byteLength / 4 / WORDS_PER_PAGE;
    // Each growth is slow. Pages cost nothing until they are touched, but make the garbage collector run.
    const wanted = Math.min(
      MAXIMUM_PAGES,
      Math.ceil((1.5 * length) / WORDS_PER_PAGE) + Math.min(64, 4 * pages),
    );
    allocating(() => memory.grow(wanted - pages));
    return new Int32Array(memory.buffer);
  });
  return { functions: exports, heap };
}
