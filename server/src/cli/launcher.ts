#!/usr/bin/env node
// Starts main.ts's bundle. On a small system, compiling that and loading Node's modules is most of the time.
import { readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { assetPath } from '../assets';
import { restartsWithFlags } from './restart';

/** Slow to load, and seldom needed, as are the command's own parts. */
const DEFERRED_MODULES = ['crypto', 'module', 'os', 'tty', 'v8', 'worker_threads'];

type Exports = Record<string | symbol, unknown>;
type Bundle = (require: unknown, module: { exports: Exports }, file: string, folder: string) => void;

const bundles = new Map<string, { source: Buffer; script: Script; exports: Exports }>();

/** Only the build writes it. It starts with the text that it is for, of which V8 only checks the length. */
function cachePath(name: string): string {
  return assetPath(name.replace(/js$/, `${process.version}-${process.platform}-${process.arch}.cache`));
}

function readCache(name: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath(name));
    return source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

function loadBundle(name: string): Exports {
  const known = bundles.get(name);
  if (known) return known.exports;
  const filename = assetPath(name);
  const source = readFileSync(filename);
  // V8 passes over a cache that was made under other flags.
  const script = new Script(
    `(function (require, module, __filename, __dirname) {${source.toString('ascii')}\n})`,
    {
      filename,
      cachedData: readCache(name, source),
    },
  );
  const loaded = { source, script, exports: {} };
  bundles.set(name, loaded);
  (script.runInThisContext() as Bundle)(requireOnUse, loaded, filename, assetPath('.'));
  return loaded.exports;
}

function requireOnUse(name: string): unknown {
  const isPart = name.startsWith('./');
  const load = () => (isPart ? loadBundle(name) : (module.require(name) as Exports));
  if (!isPart && !DEFERRED_MODULES.includes(name.replace('node:', ''))) return load();
  let loaded: Exports | undefined;
  // An import of the whole module inherits from the prototype.
  return new Proxy({}, { get: (_, key) => (loaded ??= load())[key], getPrototypeOf: load });
}

if (!restartsWithFlags()) loadBundle('./bbasis.main.js');

/** Keeps the code of all functions that have run so far. */
export function writeCaches(): void {
  for (const [name, { source, script }] of bundles)
    writeFileSync(cachePath(name), Buffer.concat([source, script.createCachedData()]));
}
