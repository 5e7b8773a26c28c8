import { Duration, Mono, Retry, type Flux } from 'fluxlings';
import { UnavailableError } from 'fluxlings/util';

/** 12.1 The number counts retries, and `retry` passes the last error on as it is. */
export function threeAttempts(call: Mono<string>): Mono<string> {
  return call.retry(2);
}

/** 12.2 Each subscription now makes a new promise, so each retry is a new request. */
export function fetchForecast(request: () => Promise<string>): Mono<string> {
  return Mono.fromFuture(() => request()).retry(3);
}

/** 12.3 Only one sending is above the retry, so only that is done again. */
export function sendNewsletter(addresses: Flux<string>, send: (address: string) => Mono<string>): Flux<string> {
  return addresses.concatMap((address) => send(address).retry(2));
}

/** 12.4 The fallback of `timeout` is for slowness alone, so errors and emptiness pass. */
export function rateOrStale(live: Mono<number>, limit: Duration, stale: Mono<number>): Mono<number> {
  return live.timeout(limit, stale);
}

/** 12.5 The upper timeout starts afresh with each attempt. The lower one is subscribed to once. */
export function patientLookup(lookup: Mono<string>): Mono<string> {
  return lookup.timeout(Duration.ofSeconds(1)).retry(4).timeout(Duration.ofMillis(3500));
}

/** 12.6 Each refinement returns a new policy, so they are chained. */
export function politeRetry(call: Mono<string>): Mono<string> {
  return call.retryWhen(
    Retry.backoff(5, Duration.ofSeconds(1))
      .maxBackoff(Duration.ofSeconds(5))
      .jitter(0.2)
      .filter((error) => error instanceof UnavailableError),
  );
}

/** 12.7 The policy hands back the last failure unwrapped, so the handler knows its class again. */
export function stockOrUnknown(stock: Mono<string>): Mono<string> {
  const policy = Retry.fixedDelay(2, Duration.ofSeconds(1)).onRetryExhaustedThrow((_policy, signal) =>
    signal.failure(),
  );
  return stock.retryWhen(policy).onErrorReturn(UnavailableError, 'unknown');
}

/** 12.8 Each empty answer is one round, and delaying the round delays the next ask. */
export function awaitExport(link: Mono<string>, pause: Duration, mostAsks: number): Mono<string> {
  return link.repeatWhenEmpty(mostAsks, (rounds) => rounds.delayElements(pause));
}

/** 12.9 The retry is above the repeat, so each poll has retries of its own. `takeUntil` cancels the polling. */
export function trackDelivery(status: Mono<string>, pause: Duration): Flux<string> {
  return status
    .retry(2)
    .repeatWhen((rounds) => rounds.delayElements(pause))
    .distinctUntilChanged()
    .takeUntil((latest) => latest === 'delivered');
}
