import { runSource } from './run-source.js';

await runSource(new URL('../cli/main.ts', import.meta.url));
