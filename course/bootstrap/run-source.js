import { join } from 'node:path';
import { ensureInstalled } from './install.js';
import { root } from './root.js';

/** Runs a command in a clone: installs if need be, then runs the TypeScript source at `url` as it is. */
export async function runSource(url) {
  ensureInstalled(root);
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: join(root, 'tsconfig.json') });
  await import(url.href);
}
