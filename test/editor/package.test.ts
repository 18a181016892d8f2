import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import { ROOT, VSIX } from './support/script';

const packaged = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });

test('the .vsix is under 3 MB', () => {
  expect(statSync(VSIX).size).toBeLessThan(3_000_000);
});

test('it holds everything built, but for the command and the API', () => {
  const built = readdirSync(join(ROOT, 'dist'), { recursive: true })
    .map((path) => `dist/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.(js|css|wasm|woff2|txt)$/.test(path) && !/^dist\/(bbasis|api)\./.test(path));
  expect(built).toContain('dist/server.js');
  expect(packaged.filter((path) => path.startsWith('dist/')).sort()).toEqual(built.sort());
});

test('beside that, it holds just what the manifest names', () => {
  const manifest = readFileSync(join(ROOT, 'package.json'), 'utf8');
  const named = [...manifest.matchAll(/"((?:\.\/)?(?:client|syntaxes)\/[^" ]+)"/g)].map(([, path]) =>
    posix.normalize(path),
  );
  const expected = new Set(['LICENSE', 'README.md', 'package.json', ...named]);
  expect(new Set(packaged.filter((path) => !path.startsWith('dist/')))).toEqual(expected);
});
