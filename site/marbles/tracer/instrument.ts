// Rewrites a program so that it reports each call that it makes. Only the program's own text is touched, which is how
// its stages are told from those that the library and the pretend services build for themselves.
import { parse, type AnyNode, type CallExpression } from 'acorn';
import { ancestor } from 'acorn-walk';
import { transform } from 'sucrase';
import { compile } from '../../../course/text/compile.ts';

/** The module that an instrumented program imports its hooks from. */
export const HOOKS_MODULE = 'fluxlings/tracer';
const PRELUDE = `import { $called, $calledOn, clearTimeout, clearInterval } from '${HOOKS_MODULE}';`;
const LONGEST_NAMED_CALL = 32;

/** A call in the program's text. */
export interface Call {
  /** All of it, for a call that starts a chain. */
  readonly text: string;
  /** For a method: what it is called on, its name, and the text from its dot onwards. */
  readonly method?: { readonly receiver: string; readonly name: string; readonly text: string };
}

/** Turns `a.b(c)` into `$called(0, $calledOn(0, a).b(c))`, where 0 is its index in `calls`. Lines keep their numbers. */
export function instrument(source: string): { code: string; calls: Call[] } {
  // This reports a syntax error as the rest of the course does, with its line.
  compile(source);
  const script = transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  const calls: Call[] = [];
  const opening = new Map<number, string>();
  const closing = new Map<number, string>();
  // Inner nodes are visited first, so a later wrapper goes around the earlier ones.
  function wrap({ start, end }: AnyNode, hook: string): void {
    opening.set(start, ` ${hook}(${calls.length}, (${opening.get(start) ?? ''}`);
    closing.set(end, `${closing.get(end) ?? ''}))`);
  }

  ancestor(parse(script, { ecmaVersion: 'latest', sourceType: 'module' }), {
    CallExpression(call, _, ancestors) {
      const { callee } = call;
      if (callee.type === 'Super' || isOptional(call)) return;
      if (callee.type === 'MemberExpression' && callee.object.type !== 'Super') wrap(callee.object, '$calledOn');
      wrap(call, '$called');
      calls.push(describe(call, ancestors.at(-2) as AnyNode, script));
    },
  });
  const pieces = script.split('').map((unit, at) => (closing.get(at) ?? '') + (opening.get(at) ?? '') + unit);
  return { code: PRELUDE + pieces.join('') + (closing.get(script.length) ?? ''), calls };
}

/** Brackets around a part of `a?.b().c()` would stop it from skipping the rest. */
function isOptional(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return node.optional || isOptional(node.callee);
  return node.type === 'MemberExpression' && (node.optional || isOptional(node.object));
}

function describe({ callee, start, end }: CallExpression, parent: AnyNode, script: string): Call {
  const slice = (from: number, to: number): string => oneLine(script.slice(from, to));
  let text = slice(start, end);
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
    text = `${parent.id.name} = ${text.length > LONGEST_NAMED_CALL ? `${slice(start, callee.end)}(…)` : text}`;
  }
  if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier') return { text };
  const receiver = callee.object.type === 'Identifier' ? callee.object.name : '(…)';
  return { text, method: { receiver, name: callee.property.name, text: `.${slice(callee.property.start, end)}` } };
}

function oneLine(code: string): string {
  return code
    .replace(/(^|\s)\/\/ .*/g, '')
    .replace(/([([])\s*\n\s*/g, '$1')
    .replace(/,?\s*\n\s*([)\].])/g, '$1')
    .replace(/\s+/g, ' ')
    .slice(0, 240);
}
