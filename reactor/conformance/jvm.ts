import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const ARTIFACTS = [
  'io.projectreactor:reactor-core:3.8.6',
  'io.projectreactor:reactor-test:3.8.6',
  'org.reactivestreams:reactive-streams:1.0.4',
];
const JARS = join(import.meta.dirname, '../../node_modules/.cache/reactor');

/** A JDK or Maven is missing, or one of them failed. */
export class JvmError extends Error {}

function tool(command: 'mvn' | 'javac' | 'java', args: string[], cwd: string): string {
  try {
    // On Windows mvn is a batch file, which only a shell can start.
    const shell = command === 'mvn' && process.platform === 'win32';
    return execFileSync(command, args, { cwd, shell, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
  } catch (thrown) {
    const { code, stdout = '', stderr = '' } = thrown as { code?: string; stdout?: string; stderr?: string };
    if (code === 'ENOENT') throw new JvmError(`${command} was not found. Install Maven and a JDK, 17 or later.`);
    throw new JvmError(`${command} failed:\n${stderr || stdout}`);
  }
}

/** The jars of Reactor, which Maven fetches on first use. */
function reactorJars(): string[] {
  mkdirSync(JARS, { recursive: true });
  return ARTIFACTS.map((artifact) => {
    const jar = join(JARS, `${artifact.split(':').slice(1).join('-')}.jar`);
    if (!existsSync(jar))
      tool('mvn', ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, '-DoutputDirectory=.'], JARS);
    return jar;
  });
}

/** Compiles classes, given by name, against Reactor, and lets `use` run them: `java(options…, mainClass)`. */
export function withCompiled<T>(classes: Record<string, string>, use: (java: (...args: string[]) => string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'fluxlings-java-'));
  try {
    const classpath = ['-cp', [folder, ...reactorJars()].join(delimiter)];
    for (const [name, source] of Object.entries(classes)) writeFileSync(join(folder, `${name}.java`), source);
    const files = Object.keys(classes).map((name) => `${name}.java`);
    tool('javac', ['-nowarn', '-encoding', 'UTF-8', ...classpath, ...files], folder);
    return use((...args) =>
      tool('java', [...classpath, '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', ...args], folder),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PACKAGES = [
  ...['time', 'util', 'util.concurrent', 'util.concurrent.atomic', 'util.function', 'util.stream'].map(
    (name) => `java.${name}`,
  ),
  'org.reactivestreams',
  ...['core', 'core.publisher', 'core.scheduler', 'util.context', 'util.function', 'util.retry'].map(
    (name) => `reactor.${name}`,
  ),
  ...['test', 'test.publisher', 'test.scheduler'].map((name) => `reactor.${name}`),
];

/** One line that imports Reactor, and the parts of the JDK that go with it. */
export const JAVA_IMPORTS = PACKAGES.map((name) => `import ${name}.*;`).join(' ');
