// Captured now, so that a test runner's fake timers cannot stall the library.
const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => unknown };
const { setTimeout, clearTimeout } = globalThis;

/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

let channel: MessageChannel | undefined;
const posted: (() => void)[] = [];

/** Runs `task` on a later turn of the event loop, once every pending promise continuation has run. */
export function nextTurn(task: () => void): void {
  if (setImmediate) return void setImmediate(task);
  // Browsers stretch nested timeouts to 4 ms; messages are not held back.
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => posted.shift()?.();
  }
  posted.push(task);
  channel.port2.postMessage(0);
}

/** Calls `wake` after `delay`, or sooner if that is more than the host can wait. Returns the means to call it off. */
export function setAlarm(delay: number, wake: () => void): () => void {
  const handle = setTimeout(wake, Math.min(Math.ceil(delay), LONGEST_TIMEOUT));
  return () => clearTimeout(handle);
}
