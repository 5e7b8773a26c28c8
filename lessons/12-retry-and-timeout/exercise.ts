import { Duration, Exceptions, Flux, IllegalStateError, Mono, Retry, TimeoutError } from 'fluxlings';
import { todo, UnavailableError } from 'fluxlings/util';

/** 12.1 Make up to three attempts. If all fail, fail with the last one's error. */
export function threeAttempts(call: Mono<string>): Mono<string> {
  return todo();
}

/** 12.2 Fix the bug: a failed request should be sent again, up to 3 more times, but only one is ever sent. */
export function fetchForecast(request: () => Promise<string>): Mono<string> {
  return Mono.fromFuture(request()).retry(3);
}

/** 12.3 Fix the bug: each address should get up to 2 retries of its own, and nobody a second copy. */
export function sendNewsletter(addresses: Flux<string>, send: (address: string) => Mono<string>): Flux<string> {
  return addresses.concatMap((address) => send(address)).retry(2);
}

/** 12.4 The live rate, or the stale one if `live` has not answered within `limit`. */
export function rateOrStale(live: Mono<number>, limit: Duration, stale: Mono<number>): Mono<number> {
  return todo();
}

/** 12.5 Fix the bug: each attempt should get 1 second, with up to 4 retries, and all of them together 3.5 seconds. */
export function patientLookup(lookup: Mono<string>): Mono<string> {
  return lookup.retry(4).timeout(Duration.ofSeconds(1));
}

/** 12.6 Retry an UnavailableError up to 5 times. Wait 1 s, doubling up to 5 s, with 20% of jitter. */
export function politeRetry(call: Mono<string>): Mono<string> {
  return todo();
}

/** 12.7 Fix the bug: when the last attempt fails with an UnavailableError, this should emit `unknown`. */
export function stockOrUnknown(stock: Mono<string>): Mono<string> {
  const policy = Retry.fixedDelay(2, Duration.ofSeconds(1));
  return stock.retryWhen(policy).onErrorReturn(UnavailableError, 'unknown');
}

/** 12.8 Ask until there is a link, pausing after each empty answer. Fail after `mostAsks` empty answers. */
export function awaitExport(link: Mono<string>, pause: Duration, mostAsks: number): Mono<string> {
  return todo();
}

/** 12.9 Poll with a pause, retrying each poll up to 2 times. Emit each change of status, up to `delivered`. */
export function trackDelivery(status: Mono<string>, pause: Duration): Flux<string> {
  return todo();
}
