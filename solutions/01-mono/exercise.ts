import { Mono } from 'fluxlings';
import { faker } from 'fluxlings/util';

/** 1.1 The value is known already, which is what `just` is for. */
export function greeting(name: string): Mono<string> {
  return Mono.just(`Hello, ${name}!`);
}

/** 1.2 The error travels as a signal, so it reaches the subscriber rather than the caller. */
export function refusal(reason: string): Mono<string> {
  return Mono.error(new Error(reason));
}

/** 1.3 `justOrEmpty` treats only null and undefined as missing, so 0 gets through. */
export function loyaltyPoints(points: Map<string, number>, customer: string): Mono<number> {
  return Mono.justOrEmpty(points.get(customer));
}

/** 1.4 `map` runs only for a value, so empty and error need no code. */
export function badge(name: Mono<string>): Mono<string> {
  return name.map((text) => text.toUpperCase());
}

/** 1.5 Each operator returns a new Mono, and the next one must be called on that. */
export function withDelivery(price: Mono<number>, fee: number): Mono<number> {
  return price.map((amount) => amount + fee).map((amount) => Math.round(amount));
}

/** 1.6 One callback for each kind of signal: value, error, completion. */
export function display(order: Mono<string>, screen: (line: string) => void): void {
  order.subscribe(
    (value) => screen(`Order: ${value}`),
    (error) => screen(`Problem: ${error.message}`),
    () => screen('Done'),
  );
}

/** 1.7 `log` sees the signals at its own place in the chain: above the `map`, they are still euros. */
export function inCents(euros: Mono<number>): Mono<number> {
  return euros.log().map((amount) => amount * 100);
}

/** 1.8 Each outcome is a Mono, so the caller handles all three in one way. */
export function findUser(id: number): Mono<string> {
  if (id < 1) return Mono.error(new Error(`Invalid id: ${id}`));
  if (id > 100) return Mono.empty();
  return Mono.just(faker.person.fullName());
}
