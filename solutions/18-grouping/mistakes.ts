import { Duration, Mono, type Flux, type GroupedFlux } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const pace = Duration.ofMillis(100);

const add = (total: number, { amount }: { amount: number }): number => total + amount;
const labelled =
  (key: string) =>
  <T>(value: T): [string, T] => [key, value];
const numbered = (group: Flux<string>): Flux<[string, number]> => group.index().map(([index, id]) => [id, index + 1]);
const pacedIds = (group: Flux<{ id: string }>): Flux<string> => group.delayElements(pace).map(({ id }) => id);

function sessionOf(group: GroupedFlux<string, unknown>, clicks: Flux<{ page: string }>): Mono<[string, string[]]> {
  return clicks
    .map((click) => click.page)
    .collectList()
    .map(labelled(group.key()));
}

export const mistakes: Mistakes<typeof answers> = {
  takingsPerShop: [
    {
      explanation: 'Only neighbouring sales are added up, so a shop that comes back gets a second total.',
      answer: (sales) => sales.bufferUntilChanged((sale) => sale.shop).map((run) => [run[0].shop, run.reduce(add, 0)]),
    },
    {
      explanation: 'The groups are read one at a time, but the first cannot end while the others fill up the prefetch.',
      answer: (sales) =>
        sales.groupBy((sale) => sale.shop).concatMap((shop) => shop.reduce(0, add).map(labelled(shop.key()))),
    },
  ],
  runningBalances: [
    {
      explanation:
        'A balance comes out only when its group completes, and no group does while payments may still come.',
      answer: (payments) =>
        payments
          .groupBy((payment) => payment.account)
          .flatMap((group) => group.reduce(0, add).map(labelled(group.key()))),
    },
    {
      explanation: 'Each account starts with a balance of 0 that belongs to no payment: the seed is emitted too.',
      answer: (payments) =>
        payments
          .groupBy((payment) => payment.account)
          .flatMap((group) => group.scan(0, add).map(labelled(group.key()))),
    },
  ],
  numberedMessages: [
    {
      explanation: 'The limit is higher, but there is still a limit, and the conversations beyond it are never read.',
      answer: (messages) => messages.groupBy((id) => id).flatMap(numbered, 1024),
    },
    {
      explanation: 'The source keeps flowing, but the groups that nobody reads only queue up their messages.',
      answer: (messages) => messages.groupBy((id) => id, 100_000).flatMap(numbered),
    },
  ],
  pacedTransfers: [
    {
      explanation:
        'Nothing is paced, because every transfer has a group to itself. Objects and arrays compare by identity.',
      answer: (transfers) => transfers.groupBy(({ account }) => account).flatMap(pacedIds),
    },
    {
      explanation:
        'Accounts with the same number at different banks wait for each other. The key leaves something out.',
      answer: (transfers) => transfers.groupBy(({ account }) => account.number).flatMap(pacedIds),
    },
    {
      explanation:
        'Two different accounts get the same key, because their fields run together: 1 and 23 look like 12 and 3.',
      answer: (transfers) => transfers.groupBy(({ account }) => `${account.bank}${account.number}`).flatMap(pacedIds),
    },
  ],
  processPartitions: [
    {
      explanation:
        'The wait for an event runs while the one before is still being handled. It should begin after that answer.',
      answer: (events, handle) =>
        events
          .groupBy((event) => event.key)
          .flatMap((group) =>
            group.delayElements(pace).concatMap((event) => handle(event).onErrorReturn(`failed: ${event.id}`)),
          ),
    },
    {
      explanation: 'The keys wait for each other. The pacing is applied to the whole sequence, and not to each key.',
      answer: (events, handle) =>
        events.delayElements(pace).concatMap((event) => handle(event).onErrorReturn(`failed: ${event.id}`)),
    },
    {
      explanation: 'Events of one key start 100 ms apart, but without waiting for the answer to the one before.',
      answer: (events, handle) =>
        events
          .groupBy((event) => event.key)
          .flatMap((group) =>
            group.delayElements(pace).flatMap((event) => handle(event).onErrorReturn(`failed: ${event.id}`)),
          ),
    },
    {
      explanation:
        'The other keys are spared, but the failure cancels its own group, and the events queued there are lost.',
      answer: (events, handle) =>
        events
          .groupBy((event) => event.key)
          .flatMap((group) =>
            group
              .concatMap((event) =>
                Mono.delay(pace)
                  .then(handle(event))
                  .onErrorMap(() => new Error(event.id)),
              )
              .onErrorResume((error) => Mono.just(`failed: ${error.message}`)),
          ),
    },
  ],
  ordersInLanes: [
    {
      explanation:
        'The first few customers hold the lanes for good, since their groups never end. The rest are never read.',
      answer: (orders, lanes, fulfil) =>
        orders.groupBy((order) => order.customer).flatMap((group) => group.concatMap(fulfil), lanes),
    },
    {
      explanation:
        'Every customer runs side by side with every other, so there are more calls at once than there are lanes.',
      answer: (orders, _lanes, fulfil) =>
        orders.groupBy((order) => order.customer).flatMap((group) => group.concatMap(fulfil), Infinity),
    },
    {
      explanation: 'The limit holds, but any order takes any free lane, so two of one customer can run together.',
      answer: (orders, lanes, fulfil) => orders.flatMap(fulfil, lanes),
    },
  ],
  freeArticles: [
    {
      explanation:
        'A group that is cancelled is forgotten, so the reader’s next view opens a new one with a new allowance.',
      answer: (views, allowance) =>
        views.groupBy((view) => view.reader).flatMap((group) => group.take(allowance), Infinity),
    },
    {
      explanation: 'It stalls when there are many readers. Their groups stay open, and not all of them are being read.',
      answer: (views, allowance) =>
        views
          .groupBy((view) => view.reader)
          .flatMap((group) => group.index().filter(([index]) => index < allowance))
          .map(([, view]) => view),
    },
  ],
  visitSessions: [
    {
      explanation: 'A session ends a fixed time after its first click. Each click should start the wait again.',
      answer: (clicks, idle) =>
        clicks.groupBy((click) => click.visitor).flatMap((group) => sessionOf(group, group.take(idle)), Infinity),
    },
    {
      explanation: 'The silence ends the group with an error, which loses its pages and stops every other session.',
      answer: (clicks, idle) =>
        clicks.groupBy((click) => click.visitor).flatMap((group) => sessionOf(group, group.timeout(idle)), Infinity),
    },
    {
      explanation: 'In a crowd, some sessions end late: their groups are not read until others have finished.',
      answer: (clicks, idle) =>
        clicks
          .groupBy((click) => click.visitor)
          .flatMap((group) => sessionOf(group, group.timeout(idle, Mono.empty()))),
    },
  ],
};
