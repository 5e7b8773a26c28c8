import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

test('pipelines infer their types with no annotations', () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(path('../../tsconfig.json'), {}, ts.sys);
  const file = path('types/inference.ts');
  const program = ts.createProgram([file], options);
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
});
