import { Flux, Mono } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const ignore = (): void => {};

function label(header: string, line: string): string {
  const cells = line.split(',');
  return header
    .split(',')
    .map((column, position) => `${column}=${cells[position]}`)
    .join(' ');
}

function summary(region: string, versions: Flux<string>): Mono<string> {
  return versions.collectList().map((all) => `${region}: ${all.join(', ')}`);
}

export const mistakes: Mistakes<typeof answers> = {
  storeDraft: [
    {
      explanation:
        'The save now starts, but in a chain of its own. `Saved` does not wait for it, and never hears of its failure.',
      answer: (draft, save) => draft.map((text) => save(text).subscribe(ignore, ignore)).map(() => 'Saved'),
    },
    {
      explanation: 'The draft is saved, but what the service answered is emitted in place of the word `Saved`.',
      answer: (draft, save) => draft.flatMap(save) as never,
    },
  ],
  chargeOrder: [
    {
      explanation: 'A Mono is emitted as the value. Nothing subscribes to it, so nothing is charged.',
      answer: (order, charge) =>
        order.map((id) => charge(id).map((receipt) => `${id} paid, receipt ${receipt}`)) as never,
    },
    {
      explanation:
        'The charge is waited for, but cannot be cancelled: `block` subscribes apart from the chain, as `subscribe` does.',
      answer: (order, charge) =>
        order.flatMap((id) => Mono.fromCallable(async () => `${id} paid, receipt ${await charge(id).block()}`)),
    },
    {
      explanation:
        'The order is kept in a variable made during assembly, so a second subscriber overwrites it while the first is still being charged.',
      answer: (order, charge) => {
        let current = '';
        return order.flatMap((id) => charge((current = id))).map((receipt) => `${current} paid, receipt ${receipt}`);
      },
    },
  ],
  itemsBought: [
    {
      explanation: "Each order's array is emitted as one value. The items in it should come out one by one.",
      answer: (customer, ordersOf) => customer.flatMapMany(ordersOf).map((order) => order.items) as never,
    },
    {
      explanation: 'Only the first order gets through, because the orders are squeezed into a Mono on the way.',
      answer: (customer, ordersOf) =>
        customer.flatMap((name) => ordersOf(name).next()).flatMapIterable((order) => order.items),
    },
    {
      explanation: 'All the orders are collected first, so no item comes out until the last order has arrived.',
      answer: (customer, ordersOf) =>
        customer
          .flatMap((name) => ordersOf(name).collectList())
          .flatMapIterable((orders) => orders.flatMap((order) => order.items)),
    },
  ],
  translateParagraphs: [
    {
      explanation: 'The order is right, but each translation now waits for the one before, so their times add up.',
      answer: (paragraphs, translate) => paragraphs.concatMap(translate),
    },
    {
      explanation: 'Each new paragraph cancels the translation before it, so only the last is left.',
      answer: (paragraphs, translate) => paragraphs.switchMap(translate),
    },
  ],
  doubleOneAtATime: [
    {
      explanation:
        'The answers are in order, but the calls still all run at once. Ordering results does not hold the work back.',
      answer: (numbers, double) => numbers.flatMapSequential(double),
    },
    {
      explanation:
        'There is one call at a time only because each new number cancels the call before it. Those answers are lost.',
      answer: (numbers, double) => numbers.switchMap(double),
    },
  ],
  doubleTwoAtATime: [
    {
      explanation: 'Two calls run at a time, but a quick answer overtakes a slow one.',
      answer: (numbers, double) => numbers.flatMap(double, 2),
    },
    {
      explanation:
        'Only one call runs at a time. The second argument of `concatMap` is how many values to fetch ahead, not a concurrency.',
      answer: (numbers, double) => numbers.concatMap(double, 2),
    },
    {
      explanation: 'Every call starts at once. The limit has to be given to the operator that subscribes to the calls.',
      answer: (numbers, double) => numbers.limitRate(2).flatMapSequential(double),
    },
  ],
  runOnTwoProcessors: [
    {
      explanation:
        'A finished job waits for an earlier, longer one to be reported, and keeps its processor all that time.',
      answer: (jobs, run) => jobs.flatMapSequential(run, 2),
    },
    {
      explanation: 'Every job starts the moment that it arrives, as if there were a processor for each.',
      answer: (jobs, run) => jobs.flatMap(run),
    },
    {
      explanation: 'The jobs run one after another, and the second processor stands idle.',
      answer: (jobs, run) => jobs.concatMap(run),
    },
  ],
  liveSuggestions: [
    {
      explanation: 'An old search keeps running after a new text, so stale suggestions get mixed in with fresh ones.',
      answer: (typed, suggest) => typed.filter((text) => text !== '').flatMap(suggest),
    },
    {
      explanation: 'An empty text is dropped before it can cancel anything, so suggestions appear under an empty box.',
      answer: (typed, suggest) => typed.filter((text) => text !== '').switchMap(suggest),
    },
    {
      explanation: 'An empty text is sent to the service like any other. It should start no search.',
      answer: (typed, suggest) => typed.switchMap(suggest),
    },
  ],
  labelledRows: [
    {
      explanation: 'The download is subscribed to twice, once for the header and once for the rows, so it runs twice.',
      answer: (download) =>
        download.next().flatMapMany((header) => download.skip(1).map((line) => label(header, line))),
    },
    {
      explanation:
        'The header comes out as a row. The Flux that your function is given still begins with the first value.',
      answer: (download) => download.switchOnFirst((first, all) => all.map((line) => label(first.get() ?? '', line))),
    },
    {
      explanation:
        'An error before the first line is swallowed. The first signal may be an error, and only the whole Flux passes it on.',
      answer: (download) =>
        download.switchOnFirst((first, all) => {
          const header = first.get();
          return header === undefined ? Flux.empty() : all.skip(1).map((line) => label(header, line));
        }),
    },
  ],
  upgradeRegions: [
    {
      explanation: 'The servers of a region are all upgraded at the same time. Each should wait for the one before.',
      answer: (regions, upgrade) =>
        regions.flatMap(({ name, servers }) => summary(name, Flux.fromIterable(servers).flatMapSequential(upgrade))),
    },
    {
      explanation: 'Each region waits for the one before. Only the servers within a region have to take turns.',
      answer: (regions, upgrade) =>
        regions.concatMap(({ name, servers }) => summary(name, Flux.fromIterable(servers).concatMap(upgrade))),
    },
    {
      explanation: 'A region that is done is not reported until the regions before it are done too.',
      answer: (regions, upgrade) =>
        regions.flatMapSequential(({ name, servers }) => summary(name, Flux.fromIterable(servers).concatMap(upgrade))),
    },
  ],
};
