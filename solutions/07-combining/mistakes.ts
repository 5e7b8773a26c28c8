import { Flux, Mono } from 'fluxlings';
import type { Mistakes, ProductPage } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const card = (name: string, motto: string): string => `${name}: ${motto}`;
const statement = (receipt: string, amount: number): string => `${receipt}: balance ${amount}`;
const times = (quantity: number, price: number): number => quantity * price;
const trade = (order: string, price: number): string => `${order} at ${price}`;

function labelled(fetchFrom: (mirror: string) => Mono<string>): (mirror: string) => Mono<string> {
  return (mirror) => fetchFrom(mirror).map((file) => `${file} from ${mirror}`);
}

export const mistakes: Mistakes<typeof answers> = {
  chatTranscript: [
    {
      explanation:
        'Both sources are subscribed to at the start, so live messages turn up in the middle of the history.',
      answer: (history, live) => history.mergeWith(live).startWith('Welcome').concatWithValues('Goodbye'),
    },
    {
      explanation: 'The order is right, but `live` is subscribed to at the start and its messages are only held back.',
      answer: (history, live) => Flux.mergeSequential(history, live).startWith('Welcome').concatWithValues('Goodbye'),
    },
    {
      explanation:
        'The history comes before the welcome. `startWith` goes in front of everything above it, so the lowest one comes first.',
      answer: (history, live) => live.startWith('Welcome').startWith(history).concatWithValues('Goodbye'),
    },
  ],
  allAlarms: [
    {
      explanation: 'A sensor is not watched until the one before it has completed, so its alarms come late or never.',
      answer: (sensors) => Flux.concat(...sensors),
    },
    {
      explanation: 'Only the first sensor to raise an alarm is followed. The others are cancelled.',
      answer: (sensors) => Flux.firstWithValue(...sensors),
    },
  ],
  seatPassengers: [
    {
      explanation: 'Every passenger gets whichever seat came last. The latest value of a source is not the next one.',
      answer: (passengers, seats) => passengers.withLatestFrom(seats, (passenger, seat) => `${passenger}: ${seat}`),
    },
    {
      explanation: 'The seats are subscribed to afresh for each passenger, so everyone gets the first seat.',
      answer: (passengers, seats) =>
        passengers.concatMap((passenger) => seats.next().map((seat) => `${passenger}: ${seat}`)),
    },
  ],
  productPage: [
    {
      explanation: 'The calls are made one after another, so the page takes as long as all of them added up.',
      answer: (parts) =>
        Flux.fromIterable<[string, Mono<unknown>]>(Object.entries(parts))
          .concatMap(([field, part]) => part.map((value) => ({ [field]: value })))
          .reduce({} as ProductPage, (page, field) => ({ ...page, ...field })),
    },
    {
      explanation:
        'The eight answers are emitted as a tuple. They still have to be made into an object with named fields.',
      answer: ({ name, brand, price, stock, rating, reviews, photo, delivery }) =>
        Mono.zip(name, brand, price, stock, rating, reviews, photo, delivery) as never,
    },
  ],
  profileCard: [
    {
      explanation:
        'The stand-in replaces the whole card, name and all. Below `zip` it is too late to tell which source was empty.',
      answer: (name, motto) => Mono.zip(name, motto, card).defaultIfEmpty('no motto yet'),
    },
    {
      explanation:
        'There is still no card. An empty Mono does not hand `undefined` to your function: the function is never called.',
      answer: (name, motto) => Mono.zip(name, motto, (who, words) => card(who, words ?? 'no motto yet')),
    },
    {
      explanation:
        'The card is right, but the motto is not asked for until the name has come, so the two waits add up.',
      answer: (name, motto) => name.zipWhen(() => motto.defaultIfEmpty('no motto yet'), card),
    },
  ],
  depositAndCheck: [
    {
      explanation:
        'The balance is still read at the start, because both sides are subscribed to at once. Even `defer` cannot help: it waits only for a subscription.',
      answer: (deposit, balance) =>
        deposit.zipWith(
          Mono.defer(() => balance),
          statement,
        ),
    },
    {
      explanation:
        'The money is paid in twice. Each time that `deposit` appears in the chain, it is subscribed to and runs again.',
      answer: (deposit, balance) =>
        deposit.zipWith(
          deposit.flatMap(() => balance),
          statement,
        ),
    },
  ],
  assembleBikes: [
    {
      explanation:
        'The bikes are right, but the suppliers are asked for the default of 32 parts in advance. The operator that does the asking has to be told the limit.',
      answer: (frames, wheels, saddles) => Flux.zip((parts) => parts.join('+'), frames, wheels, saddles),
    },
    {
      explanation: 'Production stops after one shelf of bikes. The limit is on the parts that wait, not on the total.',
      answer: (frames, wheels, saddles, shelf) =>
        Flux.zip((parts) => parts.join('+'), frames.take(shelf), wheels.take(shelf), saddles.take(shelf)),
    },
    {
      explanation:
        'Two operators in a row each keep a queue, so twice as many frames and wheels are fetched as the shelf holds.',
      answer: (frames, wheels, saddles, shelf) =>
        frames.zipWith(wheels, shelf).zipWith(saddles, shelf, (pair, saddle) => [...pair, saddle].join('+')),
    },
  ],
  basketTotal: [
    {
      explanation: 'There is no total until the customer picks a quantity, because a value is needed from each source.',
      answer: (quantities, prices) => Flux.combineLatest(quantities, prices, times),
    },
    {
      explanation: 'Quantities and prices are paired by position, so a change in one waits for a change in the other.',
      answer: (quantities, prices) => Flux.zip(quantities.startWith(1), prices, times),
    },
    {
      explanation: 'Only a new price gives a new total. A new quantity should give one too.',
      answer: (quantities, prices) => prices.withLatestFrom(quantities.startWith(1), times),
    },
  ],
  tradesAtMarket: [
    {
      explanation: 'Each change of price trades the last order again. Only an order should cause a trade.',
      answer: (orders, prices) => Flux.combineLatest(orders, prices, trade),
    },
    {
      explanation: 'The sources have swapped roles: the prices cause the trades, and the orders are only consulted.',
      answer: (orders, prices) => prices.withLatestFrom(orders, (price, order) => trade(order, price)),
    },
    {
      explanation: 'The first order gets the first price and the second the second, however old those prices are.',
      answer: (orders, prices) => orders.zipWith(prices, trade),
    },
  ],
  fastestMirror: [
    {
      explanation: 'The first mirror to send any signal wins, even if that is an error or an empty completion.',
      answer: (mirrors, fetchFrom) => Mono.firstWithSignal(mirrors.map(labelled(fetchFrom))),
    },
    {
      explanation: 'One failing mirror fails the whole download, and if none has the file the result is merely empty.',
      answer: (mirrors, fetchFrom) => Flux.fromArray(mirrors).flatMap(labelled(fetchFrom)).next(),
    },
  ],
};
