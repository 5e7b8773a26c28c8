import { join } from 'node:path';
import { Application } from 'typedoc';
import ts from 'typescript';
import { CourseError } from '../../course/catalogue/errors.ts';
import { LIBRARY_FILES, packageRoot, sourceFile } from '../../course/catalogue/workspace.ts';
import type { SearchEntry } from '../search/entries.ts';
import { flattenClasses, separateStatics } from './classes.ts';
import { searchEntries } from './search.ts';
import { SiteTheme } from './theme.ts';

const FAILED = 'The API reference could not be built, for the reason above. The option --no-api leaves it out.';
const MODULES = ['fluxlings', 'fluxlings/testing', 'fluxlings/util'];

/** Only the library is compiled, so nothing that a learner has typed can get in the way. */
const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** Writes typedoc's pages into `folder`, and returns their search entries. */
export async function generateReference(folder: string): Promise<SearchEntry[]> {
  const entryPoints = MODULES.map((name) => sourceFile(LIBRARY_FILES[name]));
  const app = await Application.bootstrap(
    {
      // typedoc takes these for patterns.
      entryPoints: entryPoints.map((file) => file.replaceAll('\\', '/').replace(/[[\]{}()*?!]/g, '[$&]')),
      name: 'Fluxlings API',
      readme: join(packageRoot, 'site', 'reference', 'introduction.md'),
      theme: 'site',
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      // The default would leave out all of an installed package.
      externalPattern: ['**/node_modules/{typescript,@types,@faker-js}/**'],
      excludeInternal: true,
      includeHierarchySummary: false,
      hideGenerator: true,
      githubPages: false,
      sort: ['static-first', 'alphabetical'],
      visibilityFilters: {},
      logLevel: 'Error',
    },
    [],
  );
  app.options.setCompilerOptions(entryPoints, COMPILER_OPTIONS, undefined);

  app.renderer.defineTheme('site', SiteTheme);

  const project = await app.convert();
  if (!project) throw new CourseError(FAILED);
  flattenClasses(project);
  separateStatics(project);
  const entries: SearchEntry[] = [];
  app.renderer.on(
    'endRender',
    () => app.renderer.router && entries.push(...searchEntries(project, app.renderer.router)),
  );
  await app.generateDocs(project, folder);
  if (app.logger.hasErrors()) throw new CourseError(FAILED);
  return entries;
}
