import { Duration, Flux, Mono } from 'fluxlings';
import { after, pretendTransaction, show, sleep } from 'fluxlings/util';
import * as yours from './exercise.ts';

const say = (...words: unknown[]): void => console.log('  ', ...words);
const menu = Flux.just('tea', 'jam', 'bread');
const watched = (source: Flux<string>): Flux<string> =>
  source.doOnTerminate(() => say('doOnTerminate')).doFinally((type) => say('doFinally:', type));

async function search(query: string, signal?: AbortSignal): Promise<string> {
  signal?.addEventListener('abort', () => say('search aborted'));
  await sleep(Duration.ofMillis(300), signal);
  say('search finished');
  return `all about ${query}`;
}

await show('A run that completes', () => watched(menu));
await show('A run that fails', () => watched(Flux.error(new Error('closed'))));
await show('A run that is cancelled', () => watched(menu).take(1));

await show('13.1 auditedPayment', () => yours.auditedPayment(Mono.just(12), say));
await show('13.2 withSpinner, cancelled', () => yours.withSpinner(menu, (on) => say('spinning:', on)).take(2));
await show('13.3 reportedRun', () => yours.reportedRun(menu, say));
await show('13.4 uploadScans', () =>
  yours.uploadScans(
    menu,
    (scan) => after(200, `/files/${scan}`),
    () => say('folder removed'),
  ),
);
await show('13.5 linesOfFile', () => yours.linesOfFile(() => ({ lines: () => menu, close: () => say('closed') })));
await show('13.6 holdSeats', () =>
  yours.holdSeats(
    Flux.just('7A', '7B', '8A'),
    (seat) => seat.endsWith('A'),
    (seat) => say('released', seat),
  ),
);
await show('13.7 abortableSearch, cancelled', () => yours.abortableSearch(search, 'tea').take(Duration.ofMillis(100)));
await show('13.8 rowsThenClose', () =>
  yours.rowsThenClose(Mono.just({ rows: () => menu, close: () => after<void>(300).doOnSuccess(() => say('closed')) })),
);
await show('13.9 moveMoney', () => {
  const transaction = pretendTransaction();
  return yours.moveMoney(Mono.just(transaction), 40).doOnTerminate(() => say('steps:', ...transaction.steps.inputs));
});
