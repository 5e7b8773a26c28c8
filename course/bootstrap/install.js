// Runs before anything is installed, so it is plain JavaScript and imports only from Node. Workspaces get a copy.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Installs the locked dependencies of the clone or workspace at `root`, unless they are all there. Exits if it cannot. */
export function ensureInstalled(root) {
  checkNodeVersion(root);
  if (needsInstall(root) && !install(root)) {
    fail("The dependencies could not be installed. Check your connection, then run 'npm ci'.");
  }
}

/** Installs the dependencies at `root`, and says whether that worked. */
export function install(root) {
  console.error('Installing the dependencies. This happens once.');
  const command = existsSync(join(root, 'package-lock.json')) ? 'ci' : 'install';
  const options = ['--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  // npm's report goes to stderr, so that `check --json` prints nothing but JSON.
  return npm([command, ...options], { cwd: root, stdio: ['ignore', 2, 2] }).status === 0;
}

/** Runs the npm that started this process, or else the one on the path. No argument may need quoting. */
export function npm(args, settings) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], settings)
    : spawnSync(`npm ${args.join(' ')}`, { ...settings, shell: true });
}

function needsInstall(root) {
  const modules = join(root, 'node_modules');
  if (!existsSync(modules)) return true;
  const locked = packagesIn(join(root, 'package-lock.json'));
  // `npm ci` would empty a linked folder, which other checkouts may be using.
  if (!locked || lstatSync(modules).isSymbolicLink()) return false;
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

export function checkNodeVersion(root) {
  const needed = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  fail(`Fluxlings needs Node ${needed} or later, and this is ${process.versions.node}. Get it from nodejs.org.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
