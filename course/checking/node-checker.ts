import { Checker } from '../engine/checker.ts';
import type { Reply } from '../engine/messages.ts';
import type { Launch } from '../engine/sandbox.ts';
import { startProgram } from './program.ts';

const HEAP_MEGABYTES = 384;
const OUT_OF_MEMORY =
  'Ran out of memory. Look for something that grows without end, such as an endless Flux being collected or buffered.';

/** A process, not a thread: V8 ends the whole process for some ways of running out of memory. */
const launch: Launch = ({ onReply, onDeath, onWork }) => {
  const child = startProgram('course/checking/sandbox-process', [`--max-old-space-size=${HEAP_MEGABYTES}`]);
  let stderr = '';
  child.stderr?.on('data', (chunk) => {
    for (const [, millis] of String(chunk).matchAll(/worked (\d+) ms/g)) onWork(Number(millis));
    stderr = `${stderr}${chunk}`.slice(-8000);
  });
  child.on('message', (reply) => onReply(reply as Reply));
  child.on('error', (error) => onDeath(`The tests could not be started: ${error.message}`));
  child.on('close', (code, signal) => {
    if (/out of memory|invalid (array|table) size|invalid size error/i.test(stderr)) return onDeath(OUT_OF_MEMORY);
    const error = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? '';
    onDeath(`The process that ran the tests ended early (${signal ?? `exit code ${code}`}). ${error}`.trim());
  });
  // If sending fails the child has ended, and `close` says why.
  return { send: (request) => void child.send(request, () => {}), kill: () => void child.kill('SIGKILL') };
};

/** A checker whose sandboxes are Node processes. Close it when done. */
export function nodeChecker(): Checker {
  return new Checker(launch);
}
