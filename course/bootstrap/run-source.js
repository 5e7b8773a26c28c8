import { fileURLToPath } from 'node:url';
import { ensureInstalled } from './install.js';

/** Runs a command in a clone: installs if need be, then runs the TypeScript source at `url` as it is. */
export async function runSource(url) {
  ensureInstalled(fileURLToPath(new URL('../..', import.meta.url)));
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)) });
  await import(url.href);
}
