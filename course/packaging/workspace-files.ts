// Everything that a new workspace holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalogue } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import { findWorkspace, packageRoot } from '../catalogue/workspace.ts';
import { manifests, RUNNER, TARBALL } from './manifests.ts';

/** Contents by path, with forward slashes. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

const RUN = `\
// What the npm scripts call. It installs the dependencies if they are missing, then runs Fluxlings.
import { fileURLToPath } from 'node:url';
import { ensureInstalled } from './install.js';

ensureInstalled(fileURLToPath(new URL('..', import.meta.url)));
await import('../node_modules/fluxlings/bin/fluxlings.js');
`;

const VITEST_CONFIG = `\
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    pool: 'threads',
    include: ['lessons/*/exercise.test.ts'],
    // The guard under which \`npm run check\` runs the tests, so that both give the same verdicts.
    setupFiles: ['./node_modules/fluxlings/dist/course/checking/vitest-setup.js'],
  },
});
`;

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    lib: ['ES2023', 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'],
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    useDefineForClassFields: false,
    skipLibCheck: true,
    noEmit: true,
  },
  exclude: ['node_modules', 'site', '**/*.test.ts'],
};

/** The files of a workspace that installs the package from `tarball`. */
export function workspaceFiles(tarball: Uint8Array): Files {
  const { manifest, lockfile } = manifests(tarball);
  return {
    ...lessonFiles(),
    // Lessons link to the manual.
    ...filesIn('docs'),
    [TARBALL]: tarball,
    [RUNNER]: RUN,
    'runner/install.js': packaged('course/bootstrap/install.js'),
    'README.md': packaged('course/packaging/workspace-readme.md'),
    'package.json': json(manifest),
    'package-lock.json': json(lockfile),
    'tsconfig.json': json(TSCONFIG),
    'vitest.config.ts': VITEST_CONFIG,
    '.vscode/extensions.json': json({ recommendations: ['vitest.explorer'] }),
    // The last line overrules any wider rule against tarballs, such as a global one.
    '.gitignore': `node_modules\n.fluxlings/\n/site/\n!${TARBALL}\n`,
    '.gitattributes': '* text=auto eol=lf\n*.tgz binary\n',
  };
}

/** Each exercise file comes from its starter, since the one in a clone may hold somebody's answers. */
function lessonFiles(): Files {
  const { lessons, broken } = loadCatalogue(findWorkspace(packageRoot));
  if (broken.length > 0) throw new CourseError(`Lesson ${broken[0].folder} cannot be read: ${broken[0].problem}`);
  return Object.fromEntries(
    lessons.flatMap(({ folder, files }) => [
      ...Object.entries(filesIn(`lessons/${folder}`)),
      [`lessons/${folder}/exercise.ts`, readFileSync(files.starter)],
    ]),
  );
}

function filesIn(folder: string): Files {
  return Object.fromEntries(
    readdirSync(join(packageRoot, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? Object.entries(filesIn(path)) : [[path, packaged(path)]];
    }),
  );
}

function packaged(path: string): Uint8Array {
  return readFileSync(join(packageRoot, path));
}

function json(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
