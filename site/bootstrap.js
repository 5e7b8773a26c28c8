import { runSource } from '../course/bootstrap/run-source.js';

await runSource(new URL('main.ts', import.meta.url));
