import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { LIBRARY_FILES, moduleFile, packageRoot } from '../../course/catalogue/workspace.ts';
import type { Section } from './section.ts';

const SHARED: BuildOptions = { bundle: true, absWorkingDir: packageRoot, minifyWhitespace: true, logLevel: 'silent' };

/** Lets a module import from Node. What it gets throws when called. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(bundler) {
    const filter = new RegExp(`^(node:.*|${builtinModules.join('|')})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, ({ path }) => ({
      // esbuild copies the properties of a CommonJS module, but keeps its prototype.
      contents: `import { absentModule } from ${JSON.stringify(moduleFile('site/workbench/absent-module'))};
        module.exports = Object.create(absentModule(${JSON.stringify(path)}));`,
      resolveDir: packageRoot,
    }));
  },
};

/** Writes the sections' scripts, workers and stylesheet into `folder`. What a script imports with `import()` is split off. */
export async function bundle(sections: readonly Section[], folder: string): Promise<void> {
  const entries = (kind: 'scripts' | 'workers'): Record<string, string> =>
    Object.fromEntries(
      sections.flatMap((section) => Object.entries(section[kind] ?? {})).map(([name, id]) => [name, moduleFile(id)]),
    );
  const modules: BuildOptions = {
    ...SHARED,
    outdir: folder,
    format: 'esm',
    target: 'es2022',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    alias: LIBRARY_FILES,
    minifySyntax: true,
    // The library's messages name its classes.
    keepNames: true,
  };
  await Promise.all([
    build({ ...modules, entryPoints: entries('scripts'), minifyIdentifiers: true }),
    // Names stay as they are in a worker, so that its errors read as they do in Node.
    build({ ...modules, entryPoints: entries('workers'), plugins: [withoutNode] }),
    bundleStyles(
      sections.flatMap(({ styles = [] }) => styles),
      join(folder, 'site.css'),
    ),
  ]);
}

/** Joins `files`, given from the package's root, into one stylesheet. */
export async function bundleStyles(files: readonly string[], outfile: string): Promise<void> {
  const contents = files.map((file) => `@import './${file}';`).join('\n');
  const target = ['chrome111', 'firefox115', 'safari16.4'];
  await build({ ...SHARED, stdin: { contents, loader: 'css', resolveDir: packageRoot }, outfile, target });
}
