// `npm start`: opens samples/ with the extension loaded, in the user's VS Code or else in a browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { findOnPath, onWindows, run } from './programs';
import { serveWorkbench } from './server';

const root = join(__dirname, '..', '..');
const samples = join(root, 'samples');

function openInBrowser(url: URL): void {
  const opener = onWindows ? 'explorer' : process.platform === 'darwin' ? 'open' : 'xdg-open';
  spawn(opener, [url.href], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in your browser.'))
    .unref();
}

async function start(): Promise<void> {
  const code = process.argv.includes('--browser') ? undefined : findOnPath('code');
  if (code !== undefined) {
    await run(code, ['--new-window', `--extensionDevelopmentPath=${root}`, samples]);
    return;
  }
  const extension = join(root, 'border-basis.vsix');
  await createVSIX({
    cwd: root,
    packagePath: extension,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  const { url, password } = await serveWorkbench({ folder: samples, extension });
  console.log(`\nAddress:  ${url.href}\nPassword: ${password}\nPress Ctrl-C to stop.`);
  openInBrowser(url);
}

start().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
