import { join } from 'node:path';
import ts from 'typescript';
import { messageOf } from '../catalogue/errors.ts';
import { packageRoot } from '../catalogue/workspace.ts';
import { outputProblems, type Example } from './examples.ts';
import { runExample } from './run-example.ts';

/** Runs each example, and lists those that fail or print something else than their text says. */
export async function runProblems(examples: readonly Example[]): Promise<string[]> {
  const problems: string[] = [];
  for (const example of examples) {
    try {
      problems.push(...outputProblems(example, await runExample(example), 'example'));
    } catch (thrown) {
      problems.push(`${example.file}:${example.line}: the example fails: ${messageOf(thrown)}`);
    }
  }
  return problems;
}

/** Type-checks each example as a module of its own, with the project's settings. */
export function typeProblems(examples: readonly Example[]): string[] {
  const { config } = ts.readConfigFile(join(packageRoot, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, packageRoot);
  const root = packageRoot.replaceAll('\\', '/');
  const byName = new Map(examples.map((example, index) => [`${root}/example-${index}.ts`, example]));

  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (byName.has(name) ? `${byName.get(name)?.code}\nexport {};` : ts.sys.readFile(name));
  const program = ts.createProgram([...byName.keys()], { ...options, noUnusedLocals: true }, host);

  return [...byName].flatMap(([name, example]) => {
    const source = program.getSourceFile(name) as ts.SourceFile;
    const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return diagnostics.map(({ start = 0, messageText }) => {
      const line = example.line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}
