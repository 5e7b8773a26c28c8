import { Flux, Mono } from 'fluxlings';
import type { ProductPage, ProductParts } from 'fluxlings/util';

/** 7.1 All three operators are forms of `concat`: each part starts when the one before has completed. */
export function chatTranscript(history: Flux<string>, live: Flux<string>): Flux<string> {
  return history.concatWith(live).startWith('Welcome').concatWithValues('Goodbye');
}

/** 7.2 `merge` subscribes to every sensor at the start, and holds nothing back. */
export function allAlarms(sensors: Flux<string>[]): Flux<string> {
  return Flux.merge(...sensors);
}

/** 7.3 `zip` queues each value until its partner arrives, so timing makes no difference to the pairs. */
export function seatPassengers(passengers: Flux<string>, seats: Flux<string>): Flux<string> {
  return Flux.zip(passengers, seats, (passenger, seat) => `${passenger}: ${seat}`);
}

/** 7.4 `zip` starts all eight calls together, and the tuple keeps the type of each. */
export function productPage(parts: ProductParts): Mono<ProductPage> {
  return Mono.zip(
    parts.name,
    parts.brand,
    parts.price,
    parts.stock,
    parts.rating,
    parts.reviews,
    parts.photo,
    parts.delivery,
  ).map(([name, brand, price, stock, rating, reviews, photo, delivery]) => ({
    name,
    brand,
    price,
    stock,
    rating,
    reviews,
    photo,
    delivery,
  }));
}

/** 7.5 The optional source gets its stand-in before `zip` can see that it is empty. */
export function profileCard(name: Mono<string>, motto: Mono<string>): Mono<string> {
  return Mono.zip(name, motto.defaultIfEmpty('no motto yet'), (who, words) => `${who}: ${words}`);
}

/** 7.6 `zipWhen` subscribes to the balance only once the deposit has its receipt. */
export function depositAndCheck(deposit: Mono<string>, balance: Mono<number>): Mono<string> {
  return deposit.zipWhen(
    () => balance,
    (receipt, amount) => `${receipt}: balance ${amount}`,
  );
}

/** 7.7 The prefetch is the size of the queue that `zip` keeps for each source: the shelf. */
export function assembleBikes(
  frames: Flux<string>,
  wheels: Flux<string>,
  saddles: Flux<string>,
  shelf: number,
): Flux<string> {
  return Flux.zip((parts) => parts.join('+'), shelf, frames, wheels, saddles);
}

/** 7.8 `combineLatest` waits for a value from each source, so the quantities are given one to start with. */
export function basketTotal(quantities: Flux<number>, prices: Flux<number>): Flux<number> {
  return Flux.combineLatest(quantities.startWith(1), prices, (quantity, price) => quantity * price);
}

/** 7.9 Only the source that `withLatestFrom` is called on causes values, and completion. */
export function tradesAtMarket(orders: Flux<string>, prices: Flux<number>): Flux<string> {
  return orders.withLatestFrom(prices, (order, price) => `${order} at ${price}`);
}

/** 7.10 Only a value wins `firstWithValue`. Each answer is labelled first, while its mirror is still known. */
export function fastestMirror(mirrors: string[], fetchFrom: (mirror: string) => Mono<string>): Mono<string> {
  return Mono.firstWithValue(mirrors.map((mirror) => fetchFrom(mirror).map((file) => `${file} from ${mirror}`)));
}
