// `npm test`: install if need be, then run the project's own tests, and not the learner's.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureInstalled } from './install.js';
import { root } from './root.js';

ensureInstalled(root);

const vitest = [join(root, 'node_modules', 'vitest', 'vitest.mjs'), 'run', '--project', 'project'];
const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], { cwd: root, stdio: 'inherit' });
process.exitCode = status ?? 1;
