#!/usr/bin/env node
// The package's command. A clone runs its sources, whatever is in dist/; an installed package runs its build.
import { existsSync } from 'node:fs';
import { checkNodeVersion } from '../course/bootstrap/install.js';
import { isClone, root } from '../course/bootstrap/root.js';
import { runSource } from '../course/bootstrap/run-source.js';

const isSite = process.argv[2] === 'site';
if (isSite) process.argv.splice(2, 1);
const main = isSite ? 'site/main' : 'course/cli/main';
const built = new URL(`../dist/${main}.js`, import.meta.url);

checkNodeVersion(root);
if (isClone) await runSource(new URL(`../${main}.ts`, import.meta.url));
else if (existsSync(built)) await import(built.href);
else {
  console.error(
    'This copy of Fluxlings was never built, as npm was not allowed to run its scripts.\n' +
      'Install it again with --ignore-scripts=false.',
  );
  process.exitCode = 1;
}
