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

/** Whether `source` is a whole module, with nothing left open. */
export function compiles(source: string): boolean {
  try {
    compile(source);
    return true;
  } catch {
    return false;
  }
}
