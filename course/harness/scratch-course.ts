// A course in a temporary folder, on which tests and benchmarks run the real commands.
import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageRoot } from '../catalogue/workspace.ts';

export const CLI = join(packageRoot, 'course', 'bootstrap', 'cli.js');

export type Environment = Record<string, string | undefined>;

export interface Finished {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export class ScratchCourse {
  /** It has a space in it, as learners' folders do. */
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'fluxlings course ')));

  /** @param files Contents by path. */
  constructor(files: Readonly<Record<string, string>>) {
    this.write('package.json', '{ "type": "module" }');
    symlinkSync(join(packageRoot, 'node_modules'), this.path('node_modules'), 'junction');
    for (const [file, contents] of Object.entries(files)) this.write(file, contents);
  }

  path(file: string): string {
    return join(this.root, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, contents: string | Uint8Array): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), contents);
  }

  /** Starts Node here, without the settings of whoever runs the tests. */
  spawn(args: readonly string[], env: Environment = {}, stdio: StdioOptions = 'pipe'): ChildProcess {
    const neutral = { NO_COLOR: '1', FORCE_COLOR: undefined, COLUMNS: '100', TERM: 'xterm', FLUXLINGS_SEED: undefined };
    return spawn(process.execPath, args, { cwd: this.root, env: { ...process.env, ...neutral, ...env }, stdio });
  }

  /** Runs one of the learner's commands to its end. */
  run(args: readonly string[], options: { env?: Environment; input?: string } = {}): Promise<Finished> {
    return finished(this.spawn([CLI, ...args], options.env), options.input);
  }

  /** Runs `vitest run` with the project's configuration. */
  vitest(args: readonly string[]): Promise<Finished> {
    const vitest = join(packageRoot, 'node_modules', 'vitest', 'vitest.mjs');
    const config = join(packageRoot, 'vitest.config.ts');
    return finished(this.spawn([vitest, 'run', '--root', this.root, '--config', config, ...args]));
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function finished(child: ChildProcess, input: string = ''): Promise<Finished> {
  let [stdout, stderr] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdin?.end(input);
  const [code] = await once(child, 'close');
  return { code, stdout, stderr };
}
