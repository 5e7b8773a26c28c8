import type { ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { LIBRARY_FILES } from '../catalogue/workspace.ts';
import { startProgram } from './program.ts';

export interface TypeProblem {
  readonly line: number;
  readonly message: string;
}

export interface TypesRequest {
  readonly file: string;
  readonly text: string;
  readonly library: Readonly<Record<string, string>>;
}

/** Finds type errors in a process of its own, at a low priority, so that no verdict waits for it. */
export class TypeChecker {
  private child: ChildProcess | undefined;
  private waiting: ((problems: TypeProblem[]) => void)[] = [];

  /** Never rejects. Type errors are an extra: if the checker dies there are none, and the next call starts another. */
  check(file: string, text: string): Promise<TypeProblem[]> {
    const request: TypesRequest = { file, text, library: LIBRARY_FILES };
    (this.child ??= this.start()).send(request, () => {});
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  close(): void {
    this.child?.removeAllListeners('message').kill('SIGKILL');
    this.child = undefined;
    for (const resolve of this.waiting.splice(0)) resolve([]);
  }

  private start(): ChildProcess {
    const child = startProgram('course/checking/types-process');
    const forget = (): void => void (this.child === child && this.close());
    child.stderr?.resume();
    child.on('message', (problems) => this.waiting.shift()?.(problems as TypeProblem[]));
    child.on('error', forget).on('exit', forget);
    try {
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Some sandboxes forbid it, and the checker works without.
    }
    return child;
  }
}
