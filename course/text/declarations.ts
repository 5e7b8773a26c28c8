// Finds top-level declarations by their lines. A parser would give up on the broken files that most need resetting.
import { compiles } from './compile.ts';

/** Lines of a file, counted from 0. `end` is the line after the last. */
export interface Span {
  /** Where the comment above the declaration starts. */
  readonly comment: number;
  readonly start: number;
  readonly end: number;
}

const KEYWORDS = String.raw`(?:async\s+)?(?:function\s*\*?|const|let|var|class|interface|type|enum)`;
const DECLARATION = new RegExp(String.raw`^\uFEFF?(?:\s*export\s+)?${KEYWORDS}\s+([\w$]+)`);

/** The name that `line` declares at the top level, if any. */
export function declaredName(line: string): string | undefined {
  return DECLARATION.exec(line)?.[1];
}

/** Where `name` is declared in `lines`. */
export function findDeclaration(lines: readonly string[], name: string): Span | undefined {
  const candidates = lines.flatMap((line, index) => (declaredName(line) === name ? [index] : []));
  // What precedes an earlier attempt that has been commented out does not compile, as the comment is still open.
  const start = candidates.find((index) => compiles(lines.slice(0, index).join('\n'))) ?? candidates[0];
  return start === undefined ? undefined : { comment: commentAbove(lines, start), start, end: endOf(lines, start) };
}

/** The line, counted from 1, on which `name` is declared. */
export function lineOf(source: string, name: string): number | undefined {
  const span = findDeclaration(source.split('\n'), name);
  return span && span.start + 1;
}

/** The declaration of `name` with its comment, and those of the file's private helpers that it uses. */
export function excerptOf(source: string, name: string): string | undefined {
  const lines = source.split('\n');
  const helpers = lines.flatMap((line) => (/^\s*export\b/.test(line) ? [] : (declaredName(line) ?? [])));
  const needed = new Set([name]);
  const spans: Span[] = [];
  for (const each of needed) {
    const span = findDeclaration(lines, each);
    if (!span) return undefined;
    spans.push(span);
    const words = wordsIn(lines.slice(span.start, span.end));
    for (const helper of helpers) if (words.has(helper)) needed.add(helper);
  }
  return spans
    .sort((one, other) => one.start - other.start)
    .map(({ comment, end }) => lines.slice(comment, end).join('\n'))
    .join('\n\n');
}

export function wordsIn(lines: readonly string[]): Set<string> {
  return new Set(lines.join('\n').match(/[\w$]+/g));
}

function commentAbove(lines: readonly string[], start: number): number {
  let first = start;
  while (first > 0 && /^\s*(\/\/|\/\*|\*)/.test(lines[first - 1])) first--;
  return first;
}

function endOf(lines: readonly string[], start: number): number {
  const after = (test: (line: string) => boolean, limit: number): number | undefined => {
    const found = lines.findIndex((line, index) => index > start && index < limit && test(line));
    return found < 0 ? undefined : found;
  };
  const nextExport = after((line) => /^\s*export\s/.test(line), lines.length) ?? lines.length;
  const nextDeclaration = after((line) => declaredName(line) !== undefined, nextExport) ?? nextExport;
  const gapEnd = (next: number): number => {
    let end = next < lines.length ? commentAbove(lines, next) : next;
    while (end > start + 1 && lines[end - 1].trim() === '') end--;
    return end;
  };

  for (let end = start + 1; end <= nextExport; end++) {
    const closes = /[};]\s*(\/\/.*|\/\*.*\*\/)?\s*$/.test(lines[end - 1]);
    if (!closes || !compiles(lines.slice(start, end).join('\n'))) continue;
    // A brace too many ends a function early, and leaves the rest of its body behind.
    const leftOver = !compiles(lines.slice(end, gapEnd(Math.max(end, nextDeclaration))).join('\n'));
    if (!leftOver) return end;
  }
  return gapEnd(nextDeclaration);
}
