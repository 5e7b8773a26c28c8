// Finds the examples in a Markdown file. Their format is in docs/add-a-lesson.md.
import MarkdownIt from 'markdown-it';
import { readText } from '../catalogue/read-text.ts';

export interface Example {
  readonly file: string;
  /** The line of its opening fence, counted from 1. */
  readonly line: number;
  readonly code: string;
  readonly realTime: boolean;
  /** What the text says that it prints. */
  readonly output: string;
  /** The same example in Java, if there is one. */
  readonly java?: string;
}

export function examplesIn(file: string): Example[] {
  const tokens = new MarkdownIt({ html: true }).parse(readText(file), {});
  const language = (index: number): string => (tokens[index]?.type === 'fence' ? tokens[index].info.split(' ')[0] : '');
  return tokens.flatMap(({ info, content, map }, index) => {
    const line = (map?.[0] ?? 0) + 1;
    const strayOutput = language(index) === 'output' && language(index - 1) !== 'ts';
    const strayJava = language(index) === 'java' && language(index - 1) !== 'output';
    if (strayOutput || strayJava || language(index) === 'typescript') {
      throw new Error(
        `${file}:${line}: nothing checks this block. The order is ts, output, java, with no text between.`,
      );
    }
    if (language(index) !== 'ts') return [];
    const output = language(index + 1) === 'output' ? tokens[index + 1].content : '';
    const java = output && language(index + 2) === 'java' ? tokens[index + 2].content : undefined;
    return [{ file, line, code: content, realTime: info.includes('real-time'), output, java }];
  });
}

/** Says how `printed` differs from the example's stated output, if it does. Stack frames do not count. */
export function outputProblems(example: Example, printed: string, language: string): string[] {
  const tidy = (text: string): string =>
    text
      .split(/\r?\n/)
      .filter((line) => !/^\s+at /.test(line))
      .map((line) => line.trimEnd())
      .join('\n')
      .trim();
  if (tidy(printed) === tidy(example.output)) return [];
  return [`${example.file}:${example.line}: the output block is not what the ${language} prints:\n${tidy(printed)}`];
}
