import { compiles } from './compile.ts';
import { declaredName, findDeclaration, wordsIn } from './declarations.ts';

const NAMED_IMPORT = /^\uFEFF?import\s+(type\s+)?\{([^}]*)\}\s*from\s*(['"][^'"]+['"])/gm;

/**
 * Puts the starter's version of the function `name` into `source`, and leaves every other line as it is.
 * Copies of it go, and one that has gone is added at the end.
 * Imports that it needs and an editor has tidied away come back.
 */
export function restoreExercise(source: string, starter: string, name: string): string {
  const starterLines = starter.split(/\r?\n/);
  const original = findDeclaration(starterLines, name);
  if (!original) throw new Error(`The starter has no function called ${name}.`);

  const mark = source.startsWith('\uFEFF') ? '\uFEFF' : '';
  const lines = source.slice(mark.length).split('\n');
  const ending = source.includes('\r\n') ? '\r' : '';
  const insert = (at: number, removed: number, added: readonly string[]): void =>
    void lines.splice(at, removed, ...added.map((line) => line + ending));

  const restored = starterLines.slice(original.start, original.end);
  const span = findDeclaration(lines, name);
  if (span) {
    insert(span.start, span.end - span.start, restored);
    removeCopies(lines, name, span.start + restored.length);
  } else {
    if (lines.at(-1) !== '') lines.push('');
    insert(lines.length - 1, 0, ['', ...starterLines.slice(original.comment, original.end)]);
  }

  const bound = new Set([...importsOf(source).keys(), ...lines.map(declaredName)]);
  const used = wordsIn(restored);
  const missing = [...importsOf(starter)].filter(([local]) => used.has(local) && !bound.has(local));
  const firstImport = lines.findIndex((line) => line.startsWith('import '));
  insert(
    Math.max(firstImport, 0),
    0,
    missing.map(([, statement]) => statement),
  );
  return mark + lines.join('\n');
}

/** Removes the exports called `name` from line `from` on, but none that is commented out. */
function removeCopies(lines: string[], name: string, from: number): void {
  for (let index = lines.length - 1; index >= from; index--) {
    if (declaredName(lines[index]) !== name || !/^\s*export\s/.test(lines[index])) continue;
    const above = lines.slice(from, index);
    const copy = findDeclaration(lines.slice(index), name);
    if (!copy || !compiles(above.join('\n'))) continue;
    const start = from + above.findLastIndex((line) => !/^\s*(\/\*\*.*\*\/)?\s*$/.test(line)) + 1;
    lines.splice(start, index + copy.end - start);
    index = start;
  }
}

/** For each name that `source` imports, a statement that imports it alone. */
function importsOf(source: string): Map<string, string> {
  const imports = new Map<string, string>();
  for (const [, typeOnly = '', list, from] of source.matchAll(NAMED_IMPORT)) {
    for (const item of list.split(',')) {
      const local = /([\w$]+)\s*$/.exec(item)?.[1];
      if (local) imports.set(local, `import ${typeOnly}{ ${item.trim()} } from ${from};`);
    }
  }
  return imports;
}
