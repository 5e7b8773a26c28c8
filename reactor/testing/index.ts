export { VirtualTimeScheduler } from './virtual-time-scheduler.ts';
