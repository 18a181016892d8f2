// Installs what a fresh clone lacks. It must run before any package is there, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const STAMP = join('node_modules', '.installed-lock');

/** The programs that tests run, each with its Debian package. */
const TEST_TOOLS = [
  { names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium' },
  { names: ['Singular'], debian: 'singular' },
  { names: ['glpsol'], debian: 'glpk-utils' },
  { names: ['git'], debian: 'git' },
];

function isOnPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => ['', '.exe'].some((ending) => existsSync(join(folder, name + ending))));
}

function run(command) {
  console.log(`> ${command}`);
  // A shell finds npm.cmd on Windows. The commands are fixed text.
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function installPackages() {
  const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lock) return;
  run('npm ci --include=dev --ignore-scripts');
  writeFileSync(STAMP, lock);
}

function installTestTools() {
  const missing = TEST_TOOLS.filter(({ names }) => !names.some(isOnPath));
  if (missing.length === 0) return;
  if (!isOnPath('apt-get')) {
    console.error(
      `The tests need these programs on the PATH: ${missing.map(({ names }) => names[0]).join(', ')}.`,
    );
    process.exit(1);
  }
  const apt = `${process.getuid() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  run(`${apt} update`);
  run(
    `${apt} install --yes --no-install-recommends fonts-dejavu-core ${missing.map(({ debian }) => debian).join(' ')}`,
  );
}

installPackages();
if (process.argv.includes('--test-tools')) installTestTools();
