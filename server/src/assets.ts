import { join } from 'node:path';

/** The folder of the bundles. The build and the test runner each define it. */
declare const ASSET_FOLDER: string;

/** The path of a worker script or WebAssembly module that ships beside the bundles. */
export function assetPath(name: string): string {
  return join(ASSET_FOLDER, name);
}
