// A workspace's package.json and lockfile, derived from the package's own.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../catalogue/workspace.ts';

/** Where a workspace keeps the package, so that it needs no registry's copy and outlives the one that made it. */
export const TARBALL = 'runner/fluxlings.tgz';
export const RUNNER = 'runner/run.js';

const COMMANDS = ['start', 'lesson', 'check', 'list', 'hint', 'solution', 'reset', 'site'];
/** What lessons and editors use directly, and so must be at the top of node_modules. */
const USED_DIRECTLY = ['@types/node', 'rxjs', 'tsx', 'typescript', 'vitest'];

type Strings = Readonly<Record<string, string>>;

interface Manifest {
  readonly version: string;
  readonly license: string;
  readonly bin: Strings;
  readonly engines: Strings;
  readonly dependencies: Strings;
}

interface Lockfile {
  readonly lockfileVersion: number;
  readonly packages: Readonly<Record<string, { readonly dev?: true; readonly devOptional?: true }>>;
}

/** The contents of `package.json` and `package-lock.json` for a workspace that holds `tarball`. */
export function manifests(tarball: Uint8Array): { manifest: object; lockfile: object } {
  const { version, license, bin, engines, dependencies } = readJson<Manifest>('package.json');
  const resolved = `file:${TARBALL}`;
  const used = [['fluxlings', resolved], ...USED_DIRECTLY.map((name) => [name, dependencies[name]])];
  const workspace = { name: 'fluxlings-course', engines, dependencies: Object.fromEntries(used.sort()) };
  const scripts = {
    ...Object.fromEntries(COMMANDS.map((command) => [command, `node ${RUNNER} ${command}`])),
    'site:build': `node ${RUNNER} site --no-serve`,
  };

  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  const { lockfileVersion, packages } = ownLockfile();
  return {
    manifest: { ...workspace, private: true, type: 'module', scripts },
    lockfile: {
      name: workspace.name,
      lockfileVersion,
      requires: true,
      packages: {
        ...neededToRun(packages),
        '': workspace,
        'node_modules/fluxlings': { version, resolved, integrity, license, dependencies, bin, engines },
      },
    },
  };
}

/** A clone has the lockfile itself, and a build has a copy. */
function ownLockfile(): Lockfile {
  return readJson(existsSync(join(packageRoot, 'package-lock.json')) ? 'package-lock.json' : 'dist/locked.json');
}

/** Leaves out development tools, and any registry's address: each learner installs from their own. */
function neededToRun(packages: Lockfile['packages']): object {
  return Object.fromEntries(
    Object.entries(packages)
      .filter(([, { dev }]) => !dev)
      .map(([path, { devOptional, ...entry }]) => [path, { optional: devOptional, ...entry, resolved: undefined }]),
  );
}

function readJson<T>(file: string): T {
  return JSON.parse(readFileSync(join(packageRoot, file), 'utf8')) as T;
}
