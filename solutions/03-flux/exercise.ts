import { Flux, type Mono } from 'fluxlings';

/** 3.1 Each argument of `just` is one value. */
export function opening(runner: string): Flux<string> {
  return Flux.just('Ready', 'Steady', `Go, ${runner}!`);
}

/** 3.2 `fromIterable` goes through the collection afresh for each subscriber. */
export function guests(names: Set<string>): Flux<string> {
  return Flux.fromIterable(names);
}

/** 3.3 `range` takes a count, and makes each number only when it is requested. */
export function pages(first: number, last: number): Flux<number> {
  return Flux.range(first, last - first + 1);
}

/** 3.4 Given the function, `fromStream` opens a new iterator for each subscriber. */
export function logReader(openLog: () => Iterator<string>): Flux<string> {
  return Flux.fromStream(openLog);
}

/** 3.5 `take` caps the request, and cancels the feed after the last value that it needs. */
export function preview(headlines: Flux<string>, count: number): Flux<string> {
  return headlines.take(count).map((headline) => `${headline}...`);
}

/** 3.6 `collectList` emits one array on completion, even an empty one. */
export function rollCall(names: Flux<string>): Mono<string> {
  return names.collectList().map((all) => `${all.length} present: ${all.join(', ')}`);
}

/** 3.7 `next` takes the first value, cancels the rest, and says in its type that there is at most one. */
export function firstOffer(offers: Flux<number>): Mono<number> {
  return offers.next();
}

/** 3.8 Disposing sends a cancel upstream, so the feed stops rather than being ignored. */
export function follow(prices: Flux<number>, show: (price: number) => void): () => void {
  const subscription = prices.subscribe(show);
  return () => subscription.dispose();
}
