import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of this package's `package.json`. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Whether this is a clone, and not an installed package, which is packed without `tsconfig.json`. */
export const isClone = existsSync(join(root, 'tsconfig.json'));
