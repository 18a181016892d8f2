// Installs what a fresh clone lacks. It must run before any package is there, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The programs that tests run, each with its Debian package. */
const TEST_TOOLS = [
  {
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    debian: 'chromium',
    path: process.env.CHROMIUM_PATH,
  },
  { names: ['Singular'], debian: 'singular' },
  { names: ['glpsol'], debian: 'glpk-utils' },
  { names: ['git'], debian: 'git' },
  // The browser workbench compiles two modules when it is installed.
  { names: ['c++'], debian: 'g++' },
  { names: ['make'], debian: 'make' },
  { names: ['python3'], debian: 'python3' },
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

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function installPackages() {
  // npm keeps its own record of what it has installed.
  const installed = packagesIn(join('node_modules', '.package-lock.json'));
  const isComplete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (!isComplete) run('npm ci --include=dev --ignore-scripts');
}

function installTestTools() {
  const missing = TEST_TOOLS.filter(({ names, path }) => !path && !names.some(isOnPath));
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
