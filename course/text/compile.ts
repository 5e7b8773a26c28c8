import { transform } from 'sucrase';

/** Source text that does not parse. */
export class CompileError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number | undefined,
  ) {
    super(message);
  }
}

/** Turns a TypeScript module into CommonJS, with every statement on the line where it was. */
export function compile(source: string): string {
  try {
    return transform(source.replace(/^\uFEFF/, ''), { transforms: ['typescript', 'imports'] }).code;
  } catch (thrown) {
    const { message, loc } = thrown as Error & { loc?: { line: number } };
    throw new CompileError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }
}

/** Like `compile`, but also refuses a function that is exported twice, as a module does and a script does not. */
export function compileModule(source: string): string {
  const code = compile(source);
  const names = Array.from(code.matchAll(/\} exports\.([\w$]+) = \1;/g), ([, name]) => name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (!twice) return code;
  const line = code.slice(0, code.lastIndexOf(`function ${twice}(`)).split('\n').length;
  throw new CompileError(`There are two functions called ${twice}. Delete or rename one of them.`, line);
}

/** Whether `source` is a whole module, with nothing left open. */
export function compiles(source: string): boolean {
  try {
    compile(source);
    return true;
  } catch {
    return false;
  }
}
