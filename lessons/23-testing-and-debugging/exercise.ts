import { Flux, Fuseable, Mono } from 'fluxlings';
import { PublisherProbe, StepVerifier, StepVerifierOptions, TestPublisher, ValueFormatters } from 'fluxlings/testing';
import { Parcel, todo } from 'fluxlings/util';
import { expect, vi } from 'vitest';

/** 23.1 Verify: it ignores 99, emits 100, completes, and has cancelled the temperatures. */
export async function verifyBoilAlarm(alarm: (temperatures: Flux<number>) => Flux<number>): Promise<void> {
  return todo();
}

/** 23.2 Verify: it completes, having subscribed to the order once for a stock of 0, and never for a stock of 1. */
export async function verifyRestock(restock: (stock: Mono<number>, order: Mono<void>) => Mono<void>): Promise<void> {
  return todo();
}

/** 23.3 Verify: it calls `send` once with ada@example.com and `Welcome`, subscribes to the result, and completes. */
export async function verifySignUp(
  signUp: (address: string, send: (to: string, subject: string) => Mono<void>) => Mono<void>,
): Promise<void> {
  return todo();
}

/** 23.4 Verify, subscribing once: each entrant exactly once, in any order, and completion. */
export async function verifyRaffle(draw: Flux<string>, entrants: readonly string[]): Promise<void> {
  return todo();
}

/** 23.5 Verify: 4, 7 and a failure; exactly -1 discarded; exactly one operator error. */
export async function verifyMeterImport(readings: Flux<number>): Promise<void> {
  return todo();
}

/** 23.6 Send `tea`, completion and then `late`. Verify: `TEA`, completion, and exactly `late` dropped. */
export async function verifyLateValue(shout: (words: Flux<string>) => Flux<string>): Promise<void> {
  return todo();
}

/** 23.7 Verify: the expected parcel, and completion. A failure starts with `[Dispatch]` and prints `parcel 12`. */
export async function verifyDispatch(dispatched: Mono<Parcel>, expected: Parcel): Promise<void> {
  return todo();
}

/** 23.8 Verify: two subscribers each get `Doors closing` and completion, from one call of `announce`. */
export async function verifyTannoy(announcements: Flux<string>, announce: () => void): Promise<void> {
  return todo();
}

/** 23.9 Verify, for `Flux.range(1, 3)`: SYNC fusion, 2, 4, 6, and completion. */
export async function verifyFusedDoubler(double: (numbers: Flux<number>) => Flux<number>): Promise<void> {
  return todo();
}

/** 23.10 Fix the bug: each error should name only its own step, but a failed order is blamed on the tax too. */
export function tracedInvoice(order: Mono<number>, addTax: (net: number) => Mono<number>): Mono<number> {
  return order.checkpoint('loading the order').flatMap(addTax).checkpoint('adding tax');
}
