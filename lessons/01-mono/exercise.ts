import { Mono } from 'fluxlings';
import { faker, todo } from 'fluxlings/util';

/** 1.1 Emit `Hello, <name>!` and complete. */
export function greeting(name: string): Mono<string> {
  return todo();
}

/** 1.2 Fail with an Error whose message is `reason`, without throwing. */
export function refusal(reason: string): Mono<string> {
  return todo();
}

/** 1.3 Emit the customer's points, or complete empty if the customer is unknown. */
export function loyaltyPoints(points: Map<string, number>, customer: string): Mono<number> {
  return todo();
}

/** 1.4 The name, in capitals. */
export function badge(name: Mono<string>): Mono<string> {
  return todo();
}

/** 1.5 Fix the bug: this should add the fee and then round, but the price comes out unchanged. */
export function withDelivery(price: Mono<number>, fee: number): Mono<number> {
  price.map((amount) => amount + fee);
  price.map((amount) => Math.round(amount));
  return price;
}

/** 1.6 Subscribe, and write `Order: <value>`, `Problem: <message>` and `Done` to the screen as the signals come. */
export function display(order: Mono<string>, screen: (line: string) => void): void {
  return todo();
}

/** 1.7 Convert euros to cents, and log the signals as they arrive, before the conversion. */
export function inCents(euros: Mono<number>): Mono<number> {
  return todo();
}

/** 1.8 Ids 1 to 100 give a made-up full name, higher ids give nothing, and lower ids fail with `Invalid id: <id>`. */
export function findUser(id: number): Mono<string> {
  return todo();
}
