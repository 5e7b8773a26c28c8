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

interface Job {
  readonly request: TypesRequest;
  resolve(problems: TypeProblem[]): void;
}

/** Finds type errors in a process of its own, at a low priority, so that no verdict waits for it. */
export class TypeChecker {
  private child: ChildProcess | undefined;
  /** The first is with the child. The rest wait here, where a newer text of the same file can take their place. */
  private jobs: Job[] = [];

  /**
   * Never rejects. Type errors are an extra: there are none for a text that is superseded before its turn, nor if the
   * checker dies, in which case the next call starts another.
   */
  check(file: string, text: string): Promise<TypeProblem[]> {
    const superseded = this.jobs.findIndex((job, index) => index > 0 && job.request.file === file);
    if (superseded > 0) this.jobs.splice(superseded, 1)[0].resolve([]);
    return new Promise((resolve) => {
      this.jobs.push({ request: { file, text, library: LIBRARY_FILES }, resolve });
      if (this.jobs.length === 1) this.sendNext();
    });
  }

  close(): void {
    this.child?.removeAllListeners('message').kill('SIGKILL');
    this.child = undefined;
    for (const { resolve } of this.jobs.splice(0)) resolve([]);
  }

  private sendNext(): void {
    const [job] = this.jobs;
    if (job) (this.child ??= this.start()).send(job.request, () => {});
  }

  private start(): ChildProcess {
    const child = startProgram('course/checking/types-process', ['--expose-gc']);
    const forget = (): void => void (this.child === child && this.close());
    child.stderr?.resume();
    child.on('message', (problems) => {
      this.jobs.shift()?.resolve(problems as TypeProblem[]);
      this.sendNext();
    });
    child.on('error', forget).on('exit', forget);
    try {
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Some sandboxes forbid it, and the checker works without.
    }
    return child;
  }
}
