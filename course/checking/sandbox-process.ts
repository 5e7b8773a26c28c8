// The process in which answers run: the engine, plus what Node adds to it.
import { createRequire, isBuiltin } from 'node:module';
import { performance } from 'node:perf_hooks';
import { Worker } from 'node:worker_threads';
import * as nodeUtil from '../../util/node/index.ts';
import type { Request } from '../engine/messages.ts';
import { serve } from '../engine/serve.ts';

const MAX_RESIDENT_BYTES = 1024 ** 3;

/**
 * Runs beside an answer that never yields. It reports the processor time used, caps memory outside the heap, and
 * leaves no orphan spinning: once the parent has gone, finding it or reporting to it throws.
 */
const MINDER = `
  const { writeSync } = require('node:fs');
  let reported = 0;
  setInterval(() => {
    try {
      process.kill(${process.ppid}, 0);
      const { user, system } = process.cpuUsage();
      const millis = Math.floor((user + system) / 1000) - reported;
      if (millis >= 10) {
        writeSync(2, 'worked ' + millis + ' ms\\n');
        reported += millis;
      }
      if (process.memoryUsage.rss() < ${MAX_RESIDENT_BYTES}) return;
      writeSync(2, 'out of memory');
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 100);`;

/** Time spent working, or waiting for an event. Time spent waiting for a processor is no fault of the answer. */
function ownMillis(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000 + performance.eventLoopUtilization().idle;
}

const load = createRequire(import.meta.url);
const send = process.send?.bind(process);

const { engine, handle } = serve(
  (reply) => send?.(reply),
  (name) => {
    if (name === 'fluxlings/util/node') return nodeUtil;
    return isBuiltin(name) || /^rxjs(\/|$)/.test(name) ? load(name) : undefined;
  },
  ownMillis,
);

new Worker(MINDER, { eval: true }).unref();

// The library's frames would otherwise crowd the learner's out.
Error.stackTraceLimit = 60;

for (const stream of [process.stdout, process.stderr]) {
  stream.write = (chunk: unknown, ...rest: unknown[]): boolean => {
    engine.output.write(String(chunk).replace(/\n$/, ''));
    const written = rest.at(-1);
    if (typeof written === 'function') process.nextTick(written);
    return true;
  };
}

process.exit = (code) =>
  engine.abandon(`process.exit(${code ?? ''}) would end the tests too. Return or throw instead.`);
process.on('unhandledRejection', (reason) => engine.reportStray('Unhandled promise rejection', reason));
process.on('uncaughtException', (error) => engine.reportStray('Uncaught exception', error));
process.on('message', (request) => void handle(request as Request));
