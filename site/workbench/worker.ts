// The Web Worker in which answers run: the engine, plus what a browser adds to it.
import { HEARTBEAT_MILLIS, type Reply, type Request } from '../../course/engine/messages.ts';
import { serve } from '../../course/engine/serve.ts';
import { absentModule } from './absent-module.ts';

const reply: (message: Reply) => void = postMessage.bind(globalThis);
const extras = new Map<string, object>();

const { engine, handle } = serve(reply, (name) =>
  name === 'fluxlings/util/node' || name.startsWith('node:') ? absentModule(name) : extras.get(name),
);

// The library's frames would otherwise crowd the learner's out.
Error.stackTraceLimit = 60;

addEventListener('error', (event) => {
  event.preventDefault();
  engine.reportStray('Uncaught exception', event.error);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  engine.reportStray('Unhandled promise rejection', event.reason);
});
addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  const { suite, answers, mistake } = request.trial;
  try {
    if ([suite, answers, mistake?.source ?? ''].some((text) => /['"]rxjs['"/]/.test(text))) await loadRxjs();
  } catch {
    const message = 'RxJS could not be loaded. Check your connection, and run the tests again.';
    return reply({ type: 'failure', failure: { kind: 'runaway', message } });
  }
  await handle(request);
});

async function loadRxjs(): Promise<void> {
  // A slow download must not look like an endless loop.
  const heartbeat = setInterval(() => reply({ type: 'heartbeat' }), HEARTBEAT_MILLIS);
  const [rxjs, operators] = await Promise.all([import('rxjs'), import('rxjs/operators')]).finally(() =>
    clearInterval(heartbeat),
  );
  extras.set('rxjs', rxjs).set('rxjs/operators', operators);
}
