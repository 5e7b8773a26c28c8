import { Duration, Mono, Retry } from 'fluxlings';
import { UnavailableError, type Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const { ofMillis, ofSeconds } = Duration;

export const mistakes: Mistakes<typeof answers> = {
  threeAttempts: [
    {
      explanation: 'That makes four attempts. The first one is not a retry.',
      answer: (call) => call.retry(3),
    },
    {
      explanation: 'The count is right, but a policy that runs out wraps the last error in one of its own.',
      answer: (call) => call.retryWhen(Retry.max(2)),
    },
  ],
  fetchForecast: [
    {
      explanation:
        'The promise is still made once, during assembly. Handing it over later does not send the request again.',
      answer: (request: () => Promise<string>): Mono<string> => {
        const response = request();
        return Mono.fromFuture(() => response).retry(3);
      },
    },
    {
      explanation:
        'Each subscriber sends a request now, but the retries all read that one promise. They do not reach up to the call.',
      answer: (request) => Mono.defer(() => Mono.fromFuture(request()).retry(3)),
    },
  ],
  sendNewsletter: [
    {
      explanation: 'The repeated receipts are hidden, but the newsletters behind them have still been sent again.',
      answer: (addresses, send) => addresses.concatMap(send).retry(2).distinct(),
    },
    {
      explanation: 'Each address is retried on its own, but they are all sent to at once.',
      answer: (addresses, send) => addresses.flatMap((address) => send(address).retry(2)),
    },
    {
      explanation: 'A retry still covers the whole list, so an address that keeps failing starts everything over.',
      answer: (addresses, send) => addresses.concatMap((address) => send(address).retry(2)).retry(2),
    },
  ],
  rateOrStale: [
    {
      explanation: 'Every error leads to the stale rate, so a real failure is hidden as though it were slowness.',
      answer: (live, limit, stale) => live.timeout(limit).onErrorResume(() => stale),
    },
    {
      explanation: 'Running out of time is an error, not an empty Mono, so the fallback is used in the wrong case.',
      answer: (live, limit, stale) => live.timeout(limit).switchIfEmpty(stale),
    },
  ],
  patientLookup: [
    {
      explanation: 'Each attempt has its second now, but nothing limits all of them together.',
      answer: (lookup) => lookup.timeout(ofSeconds(1)).retry(4),
    },
    {
      explanation:
        'The only timeout is below the retry, so one slow attempt uses up all the time and is never tried again.',
      answer: (lookup) => lookup.retry(4).timeout(ofMillis(3500)),
    },
  ],
  politeRetry: [
    {
      explanation: 'Every error is retried, even one that no amount of waiting will cure.',
      answer: (call) => call.retryWhen(Retry.backoff(5, ofSeconds(1)).maxBackoff(ofSeconds(5)).jitter(0.2)),
    },
    {
      explanation: 'The waits stray too far. Unless it is told otherwise, a backoff varies them by half.',
      answer: (call) =>
        call.retryWhen(
          Retry.backoff(5, ofSeconds(1))
            .maxBackoff(ofSeconds(5))
            .filter((error) => error instanceof UnavailableError),
        ),
    },
    {
      explanation: 'The waits go on doubling, past the 5 seconds that are allowed.',
      answer: (call) =>
        call.retryWhen(
          Retry.backoff(5, ofSeconds(1))
            .jitter(0.2)
            .filter((error) => error instanceof UnavailableError),
        ),
    },
    {
      explanation:
        'Every client waits exactly as long as the others, so those that failed together all come back together.',
      answer: (call) =>
        call.retryWhen(
          Retry.backoff(5, ofSeconds(1))
            .maxBackoff(ofSeconds(5))
            .jitter(0)
            .filter((error) => error instanceof UnavailableError),
        ),
    },
  ],
  stockOrUnknown: [
    {
      explanation: 'Now every failure becomes `unknown`, whatever the last attempt failed with.',
      answer: (stock) => stock.retryWhen(Retry.fixedDelay(2, ofSeconds(1))).onErrorReturn('unknown'),
    },
    {
      explanation: 'The handler gets the first error before the retry can see it, so the service is never asked again.',
      answer: (stock) => stock.onErrorReturn(UnavailableError, 'unknown').retryWhen(Retry.fixedDelay(2, ofSeconds(1))),
    },
    {
      explanation: 'The error keeps its class, but the pauses between the attempts are gone.',
      answer: (stock) => stock.retry(2).onErrorReturn(UnavailableError, 'unknown'),
    },
  ],
  awaitExport: [
    {
      explanation: 'An empty answer is a completion and no error, so nothing asks again.',
      answer: (link, pause, mostAsks) => link.retryWhen(Retry.fixedDelay(mostAsks, pause)),
    },
    {
      explanation: 'The rounds go straight back to the source, so each ask follows the last without a pause.',
      answer: (link, _pause, mostAsks) => link.repeatWhenEmpty(mostAsks, (rounds) => rounds),
    },
    {
      explanation:
        'When the companion completes, the result just ends empty, and may cut an ask short. It should fail.',
      answer: (link, pause, mostAsks) =>
        link.repeatWhenEmpty((rounds) => rounds.take(mostAsks - 1).delayElements(pause)),
    },
  ],
  trackDelivery: [
    {
      explanation: 'The retry covers the whole polling, so all the polls share two retries between them.',
      answer: (status, pause) =>
        status
          .repeatWhen((rounds) => rounds.delayElements(pause))
          .retry(2)
          .distinctUntilChanged()
          .takeUntil((latest) => latest === 'delivered'),
    },
    {
      explanation: 'The polling stops at the right moment, but `delivered` itself is never emitted.',
      answer: (status, pause) =>
        status
          .retry(2)
          .repeatWhen((rounds) => rounds.delayElements(pause))
          .distinctUntilChanged()
          .takeWhile((latest) => latest !== 'delivered'),
    },
    {
      explanation: 'A status that comes back after a different one is news, but it is dropped as already seen.',
      answer: (status, pause) =>
        status
          .retry(2)
          .repeatWhen((rounds) => rounds.delayElements(pause))
          .distinct()
          .takeUntil((latest) => latest === 'delivered'),
    },
    {
      explanation:
        'The pause holds back each answer, so every status is reported late. It belongs between an answer and the next ask.',
      answer: (status, pause) =>
        status
          .retry(2)
          .delayElement(pause)
          .repeat()
          .distinctUntilChanged()
          .takeUntil((latest) => latest === 'delivered'),
    },
  ],
};
