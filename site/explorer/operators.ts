// Reads the operators, their signatures and their doc comments from the facades' own files.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { moduleFile, sourceFile } from '../../course/catalogue/workspace.ts';
import type { Kind } from './scenario.ts';

export interface Overload {
  readonly signature: string;
  /** Markdown. */
  readonly description: string;
  readonly example?: string;
}

export interface Operator {
  readonly kind: Kind;
  readonly name: string;
  readonly isStatic: boolean;
  /** The name of its file: `flattening`. */
  readonly family: string;
  readonly overloads: Overload[];
}

export function operatorPath({ kind, name }: Operator): string {
  return `operators/${kind.toLowerCase()}/${name}/`;
}

/** The first sentence of its doc comment, in Markdown. */
export function summaryOf({ overloads }: Operator): string {
  const text = overloads[0].description.replace(/\s+/g, ' ');
  return /^.*?\.(?= [A-Z`]|$)/.exec(text)?.[0] ?? text;
}

/** A part of a doc comment as one line of plain text. */
export function plain(markdown: string): string {
  return markdown.replaceAll('`', '').replace(/\s+/g, ' ');
}

/** The public methods of a class: those of its families, and those that Flux and Mono share. */
export function readOperators(kind: Kind): Operator[] {
  const base = sourceFile(moduleFile(`reactor/facade/${kind.toLowerCase()}/base`));
  const operators = new Map<string, Operator>();
  const families = readdirSync(dirname(base)).filter((name) => name.endsWith('.ts'));
  for (const file of [...families, '../facade.ts']) {
    const text = readFileSync(join(dirname(base), file), 'utf8');
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    for (const method of statements.filter(ts.isClassDeclaration).flatMap(({ members }) => [...members])) {
      const flags = ts.getCombinedModifierFlags(method);
      if (!ts.isMethodDeclaration(method) || flags & ts.ModifierFlags.NonPublicAccessibilityModifier) continue;
      if (!ts.isIdentifier(method.name)) continue;
      const name = method.name.text;
      const isStatic = (flags & ts.ModifierFlags.Static) !== 0;
      const known = operators.get(name);
      // The signature that implements the overloads is not one of them.
      if (known && !method.body) known.overloads.push(overloadOf(method));
      const family = basename(file, '.ts');
      if (!known) operators.set(name, { kind, name, isStatic, family, overloads: [overloadOf(method)] });
    }
  }
  return [...operators.values()];
}

function overloadOf(method: ts.MethodDeclaration): Overload {
  const comment = ts.getJSDocCommentsAndTags(method).find(ts.isJSDoc);
  const textOf = (part?: ts.JSDoc | ts.JSDocTag): string =>
    (ts.getTextOfJSDocComment(part?.comment) ?? '').replace(/\{@link (.+?) ?\}/g, '`$1`');
  const example = comment?.tags?.find(({ tagName }) => tagName.text === 'example');
  const signature = method.getSourceFile().text.slice(method.getStart(), method.body?.getStart() ?? method.end);
  return {
    signature: signature.replace(/;?\s*$/, '').replace(/^ {2}/gm, ''),
    description: textOf(comment),
    example: example && textOf(example),
  };
}
