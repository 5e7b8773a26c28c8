import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Jobs } from './jobs.ts';

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Runs a TypeScript file in a new process, and returns what it printed. */
export async function runScript(relative: string, args: string[], flags: string[] = []): Promise<string> {
  const command = [...flags, '--import', 'tsx', pathTo(relative), ...args];
  return (await promisify(execFile)(process.execPath, command, { cwd: pathTo('../..') })).stdout;
}

/** Runs one of the jobs in a new process, so that what V8 has learned elsewhere cannot affect it. */
export async function runJob<N extends keyof Jobs>(
  name: N,
  input: Parameters<Jobs[N]>[0],
  flags: string[] = [],
): Promise<Awaited<ReturnType<Jobs[N]>>> {
  return JSON.parse(await runScript('jobs.ts', [name, JSON.stringify(input)], flags));
}
