// Child processes that start quickly: each is bundled once, in memory, so none has hundreds of modules to find and compile.
import { spawn, type ChildProcess } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { LIBRARY_FILES, moduleFile } from '../catalogue/workspace.ts';

const bundles = new Map<string, Promise<string>>();
const running = new Set<ChildProcess>();

process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Lets each bundled module go on finding the files that lie beside it. */
const keepLocations: Plugin = {
  name: 'keep-locations',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/](util[\\/]node|course[\\/]checking)[\\/].*\.[jt]s$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: source.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))), loader: 'ts' };
    });
  },
};

/** Starts the module `name` of this package in a process of its own, with a message channel and a piped stderr. */
export function startProgram(name: string, nodeOptions: readonly string[] = []): ChildProcess {
  const child = spawn(process.execPath, [...nodeOptions, '-'], {
    stdio: ['pipe', 'ignore', 'pipe', 'ipc'],
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    windowsHide: true,
  });
  running.add(child);
  child.once('exit', () => running.delete(child));
  // A child that is killed as it starts never reads its program.
  child.stdin?.on('error', () => {});
  bundleOf(name).then(
    (code) => child.stdin?.end(code),
    (thrown: unknown) => child.emit('error', thrown),
  );
  return child;
}

function bundleOf(name: string): Promise<string> {
  let bundle = bundles.get(name);
  if (!bundle) {
    bundle = build({
      entryPoints: [moduleFile(name)],
      bundle: true,
      write: false,
      platform: 'node',
      format: 'iife',
      target: 'node20',
      // Messages name classes and functions, and bundling would number those that share a name.
      keepNames: true,
      alias: LIBRARY_FILES,
      plugins: [keepLocations],
      logLevel: 'silent',
    }).then(({ outputFiles }) => `'use strict';${outputFiles[0].text}`);
    bundles.set(name, bundle);
  }
  return bundle;
}
