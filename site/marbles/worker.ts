// The Web Worker in which the playground's and the explorer's programs run.
import { formatValue } from '../../reactor/core/format.ts';
import { traceProgram, type Run } from './tracer/run.ts';

/** `started` says that the worker has loaded and taken the program, so that a slow download is not timed. */
export type Reply = { readonly type: 'started' } | { readonly type: 'finished'; readonly run: Run };

const reply: (message: Reply) => void = postMessage.bind(globalThis);
let stray: string | undefined;

function noteStray(event: Event, thrown: unknown): void {
  event.preventDefault();
  stray ??= `Nothing caught this: ${formatValue(thrown)}`;
}

addEventListener('error', (event) => noteStray(event, event.error));
addEventListener('unhandledrejection', (event) => noteStray(event, event.reason));
addEventListener('message', async ({ data: source }: MessageEvent<string>) => {
  stray = undefined;
  reply({ type: 'started' });
  const run = await traceProgram(source);
  // A rejection that nothing handles is reported on a later turn.
  setTimeout(() => reply({ type: 'finished', run: { ...run, failure: run.failure ?? stray } }));
});
