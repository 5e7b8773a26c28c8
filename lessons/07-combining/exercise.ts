import { Flux, Mono } from 'fluxlings';
import { todo, type ProductPage, type ProductParts } from 'fluxlings/util';

/** 7.1 `Welcome`, the history, the live messages, `Goodbye`. Do not subscribe to `live` early. */
export function chatTranscript(history: Flux<string>, live: Flux<string>): Flux<string> {
  return todo();
}

/** 7.2 Emit each sensor's alarms the moment that they are raised. */
export function allAlarms(sensors: Flux<string>[]): Flux<string> {
  return todo();
}

/** 7.3 Fix the bug: each passenger should get the next seat, but the last passenger gets them all. */
export function seatPassengers(passengers: Flux<string>, seats: Flux<string>): Flux<string> {
  return Flux.combineLatest(passengers, seats, (passenger, seat) => `${passenger}: ${seat}`);
}

/** 7.4 Fetch name, brand, price, stock, rating, reviews, photo and delivery at the same time, and emit one page. */
export function productPage(parts: ProductParts): Mono<ProductPage> {
  return todo();
}

/** 7.5 Fix the bug: a user with no motto should get a card that says `no motto yet`, but gets none. */
export function profileCard(name: Mono<string>, motto: Mono<string>): Mono<string> {
  return Mono.zip(name, motto, (who, words) => `${who}: ${words}`);
}

/** 7.6 Fix the bug: it shows the balance from before the deposit. */
export function depositAndCheck(deposit: Mono<string>, balance: Mono<number>): Mono<string> {
  return deposit.zipWith(balance, (receipt, amount) => `${receipt}: balance ${amount}`);
}

/** 7.7 Emit `<frame>+<wheels>+<saddle>`, asking no supplier for more than `shelf` parts in advance. */
export function assembleBikes(
  frames: Flux<string>,
  wheels: Flux<string>,
  saddles: Flux<string>,
  shelf: number,
): Flux<string> {
  return todo();
}

/** 7.8 Emit quantity times price whenever either changes. The quantity is 1 until one is picked. */
export function basketTotal(quantities: Flux<number>, prices: Flux<number>): Flux<number> {
  return todo();
}

/** 7.9 For each order, emit `<order> at <price>` with the latest price. */
export function tradesAtMarket(orders: Flux<string>, prices: Flux<number>): Flux<string> {
  return todo();
}

/** 7.10 Ask all the mirrors at once, and emit `<file> from <mirror>` for the first that delivers. */
export function fastestMirror(mirrors: string[], fetchFrom: (mirror: string) => Mono<string>): Mono<string> {
  return todo();
}
