import { Duration, Flux, Mono, Retry } from 'fluxlings';
import { after, pretendMono, show, UnavailableError } from 'fluxlings/util';
import * as yours from './exercise.ts';

const pause = Duration.ofMillis(100);
const busy = new UnavailableError('busy');

/** Gives each answer in turn, and then sticks to the last. `undefined` is an empty answer. */
function answering(...answers: (string | Error | undefined)[]): Mono<string> {
  return pretendMono((_: void, attempt) => {
    const answer = answers[Math.min(attempt, answers.length) - 1];
    console.log(`call ${attempt} gives ${answer ?? 'nothing'}`);
    return after<string>(20, answer);
  })();
}

await show('retry', () => answering(busy, 'tea').retry(2));
await show('A backoff that runs out', () => answering(busy).retryWhen(Retry.backoff(2, pause)));
await show('timeout', () => Mono.never().timeout(pause));

await show('12.1 threeAttempts', () => yours.threeAttempts(answering(busy)));
await show('12.2 fetchForecast', () => {
  const server = answering(busy, 'sunny');
  return yours.fetchForecast(async () => String(await server.block()));
});
await show('12.3 sendNewsletter', () => {
  const send = pretendMono((name: string, attempt) =>
    after<string>(20, name === 'Bo' && attempt === 1 ? busy : `sent to ${name}`),
  );
  return yours.sendNewsletter(Flux.just('Ann', 'Bo', 'Cy'), send);
});
await show('12.4 rateOrStale', () => yours.rateOrStale(Mono.never(), pause, Mono.just(1.08)));
await show('12.5 patientLookup', () =>
  yours.patientLookup(pretendMono((_: void, attempt) => (attempt === 1 ? Mono.never() : Mono.just('found')))()),
);
await show('12.6 politeRetry', () => yours.politeRetry(answering(busy, 'tea')));
await show('12.7 stockOrUnknown', () => yours.stockOrUnknown(answering(busy)));
await show('12.8 awaitExport', () => yours.awaitExport(answering(undefined, undefined, '/export.csv'), pause, 5));
await show('12.9 trackDelivery', () => yours.trackDelivery(answering('packed', 'packed', busy, 'delivered'), pause));
