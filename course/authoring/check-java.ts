import { basename, dirname } from 'node:path';
import { JAVA_IMPORTS, withCompiled } from '../../reactor/conformance/jvm.ts';
import { CORES } from '../../reactor/schedulers/schedulers.ts';
import { outputProblems, type Example } from './examples.ts';

/** Runs the Java twins on Reactor, each in a JVM of its own so that threads are numbered from 1. */
export function javaProblems(examples: readonly Example[]): string[] {
  const twins = new Map(examples.filter(({ java }) => java).map((example) => [className(example), example]));
  if (twins.size === 0) return [];
  const classes = Object.fromEntries([...twins].map(([name, { java = '' }]) => [name, mainClass(name, java)]));
  const options = [`-Dreactor.schedulers.defaultPoolSize=${CORES}`, '-XX:TieredStopAtLevel=1'];
  return withCompiled(classes, (java) =>
    [...twins].flatMap(([name, example]) => outputProblems(example, java(...options, name), 'Java')),
  );
}

/** Says where the example is, because the compiler's messages name only the class. */
function className({ file, line }: Example): string {
  return `In_${basename(dirname(file))}_${basename(file, '.md')}_line${line}`.replace(/\W/g, '_');
}

function mainClass(name: string, statements: string): string {
  // A scheduler that the example made may hold threads that would keep the JVM alive.
  const main = `public static void main(String[] args) throws Exception { ${statements}\nSystem.exit(0); }`;
  return `${JAVA_IMPORTS} class ${name} { ${main} }`;
}
