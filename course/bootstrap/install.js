// Runs before anything is installed, so it is plain JavaScript and imports only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Installs the locked dependencies of the clone at `root`, unless they are all there. Exits if it cannot. */
export function ensureInstalled(root) {
  checkNodeVersion(root);
  if (!needsInstall(root)) return;
  console.error('Installing the dependencies. This happens once.');
  const options = ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  // npm's report goes to stderr, so that `check --json` prints nothing but JSON.
  const settings = { cwd: root, stdio: ['ignore', 2, 2] };
  const npm = process.env.npm_execpath;
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...options], settings)
    : spawnSync(`npm ${options.join(' ')}`, { ...settings, shell: true });
  if (status !== 0) fail("The dependencies could not be installed. Check your connection, then run 'npm ci'.");
}

function needsInstall(root) {
  const modules = join(root, 'node_modules');
  const locked = packagesIn(join(root, 'package-lock.json'));
  // `npm ci` would empty a linked folder, which other checkouts may be using.
  if (!locked || (existsSync(modules) && lstatSync(modules).isSymbolicLink())) return false;
  // npm writes this list last, so an install that was cut short has none.
  const installed = packagesIn(join(modules, '.package-lock.json')) ?? {};
  return Object.entries(locked).some(
    ([path, { version, optional }]) =>
      path !== '' && !optional && (installed[path]?.version !== version || !existsSync(join(root, path))),
  );
}

function packagesIn(lockfile) {
  try {
    return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
  } catch {
    return undefined;
  }
}

function checkNodeVersion(root) {
  const needed = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  fail(`Fluxlings needs Node ${needed} or later, and this is ${process.versions.node}. Get it from nodejs.org.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
