export type { Timed } from './operators/timing/timed.ts';
