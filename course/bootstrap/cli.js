// The learner's commands in a clone: install if need be, then run the TypeScript source as it is.
import { fileURLToPath } from 'node:url';
import { ensureInstalled } from './install.js';

ensureInstalled(fileURLToPath(new URL('../..', import.meta.url)));

const { register } = await import('tsx/esm/api');
register({ tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)) });
await import('../cli/main.ts');
