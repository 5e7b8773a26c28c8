import { Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 3.1 Emit `Ready`, `Steady` and `Go, <runner>!`. */
export function opening(runner: string): Flux<string> {
  return todo();
}

/** 3.2 Emit each name in the set, to every subscriber. */
export function guests(names: Set<string>): Flux<string> {
  return todo();
}

/** 3.3 Emit the page numbers from `first` to `last`, both included. */
export function pages(first: number, last: number): Flux<number> {
  return todo();
}

/** 3.4 Fix the bug: each subscriber should get a fresh reading of the log, but the second one gets an error. */
export function logReader(openLog: () => Iterator<string>): Flux<string> {
  return Flux.fromStream(openLog());
}

/** 3.5 The first `count` headlines, each with `...` added. Ask the feed for no more than that. */
export function preview(headlines: Flux<string>, count: number): Flux<string> {
  return todo();
}

/** 3.6 One line for all the names, such as `3 present: Ann, Bo, Cy`. */
export function rollCall(names: Flux<string>): Mono<string> {
  return todo();
}

/** 3.7 The first offer, if there is one. Then stop listening. */
export function firstOffer(offers: Flux<number>): Mono<number> {
  return todo();
}

/** 3.8 Subscribe now and pass each price to `show`. Return a function that ends the subscription. */
export function follow(prices: Flux<number>, show: (price: number) => void): () => void {
  return todo();
}
