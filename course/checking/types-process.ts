// The process that finds type errors. It keeps the library loaded, so only the first check is slow.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import type { TypeProblem, TypesRequest } from './type-checker.ts';

const load = createRequire(import.meta.url);
const ts = load('typescript') as typeof TypeScript;

/** Each check leaves megabytes of garbage, which V8 would let pile up to several times what is in use. */
const CHECKS_PER_COLLECTION = 10;

let latest: TypesRequest;
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts', 'lib.dom.asynciterable.d.ts'],
    module: ts.ModuleKind.Preserve,
    types: ['node'],
    typeRoots: [dirname(dirname(load.resolve('@types/node/package.json')))],
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    paths: Object.fromEntries(
      Object.entries(latest.library).map(([name, file]) => [name, [file.replace(/\.js$/, '.d.ts')]]),
    ),
  }),
  getScriptFileNames: () => [latest.file],
  getScriptVersion: (file) => String(file === latest.file ? version : 0),
  getScriptSnapshot(file) {
    const text = file === latest.file ? latest.text : ts.sys.readFile(file);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  // The library is mostly documentation, and skipping that makes the first check much quicker.
  jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  directoryExists: ts.sys.directoryExists,
  readFile: ts.sys.readFile,
  realpath: ts.sys.realpath,
});

function problemOf({ file, start = 0, messageText }: TypeScript.Diagnostic): TypeProblem {
  const [headline] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
  return { line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1, message: headline };
}

process.on('message', (request: TypesRequest) => {
  latest = { ...request, file: request.file.replaceAll('\\', '/') };
  version++;
  // A syntax error is the verdict's to report, and the type errors that follow from one mislead.
  const parses = service.getSyntacticDiagnostics(latest.file).length === 0;
  process.send?.(parses ? service.getSemanticDiagnostics(latest.file).map(problemOf) : []);
  if (version % CHECKS_PER_COLLECTION === 0) globalThis.gc?.();
});
