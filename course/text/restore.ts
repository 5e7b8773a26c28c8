import { declaredName, findDeclaration, wordsIn } from './declarations.ts';

const NAMED_IMPORT = /^\uFEFF?import\s+(type\s+)?\{([^}]*)\}\s*from\s*(['"][^'"]+['"])/gm;

/**
 * Puts the starter's version of the function `name` into `source`, and leaves every other line as it is.
 * A function that has gone is added at the end. Imports that it needs and an editor has tidied away come back.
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
  if (span) insert(span.start, span.end - span.start, restored);
  else {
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
