import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { after, faker, now, playOut, pretendMono, someNames, timeline, tuneIn, verifyTimeline } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  freeArticles,
  numberedMessages,
  ordersInLanes,
  pacedTransfers,
  processPartitions,
  runningBalances,
  takingsPerShop,
  visitSessions,
} from './exercise.ts';

const endless = <T>(values: Flux<T>) => values.concatWith(Flux.never());

/** Checks when each value comes, in milliseconds. Values that come at the same instant may come in any order. */
function verifyTimes(scenario: () => Flux<string>, expected: Record<string, number>) {
  const arrivals = Object.entries(expected).map(([value, time]) => `${value} at ${time} ms`);
  return playOut(() =>
    scenario()
      .map((value) => `${value} at ${now()} ms`)
      .collectList()
      .map((seen) => seen.sort()),
  )
    .assertNext((seen) => expect(seen, 'when each came').toEqual(arrivals.sort()))
    .verifyComplete();
}

describe('takingsPerShop', () => {
  test('emits one total for each shop', async () => {
    const [a, b] = someNames(2);
    const amount = faker.number.int({ min: 1, max: 99 });
    const sales = Flux.just({ shop: a, amount }, { shop: b, amount: 7 }, { shop: a, amount: 5 });
    const totals: [string, number][] = [
      [a, amount + 5],
      [b, 7],
    ];
    await StepVerifier.create(
      takingsPerShop(sales)
        .collectList()
        .map((all) => all.sort()),
    )
      .expectNext(totals.sort())
      .verifyComplete();
  });

  test('copes with a long day of sales', async () => {
    const sales = Flux.range(0, 3000).map((n) => ({ shop: `shop ${n % 3}`, amount: 2 }));
    await StepVerifier.withVirtualTime(() => takingsPerShop(sales).map(([, total]) => total))
      .expectNext(2000, 2000, 2000)
      .verifyComplete();
  });

  test('is empty without sales, and fails when they do', async () => {
    await StepVerifier.create(takingsPerShop(Flux.empty())).verifyComplete();
    await StepVerifier.create(takingsPerShop(Flux.error(new Error('till offline')))).verifyErrorMessage('till offline');
  });
});

describe('runningBalances', () => {
  test('emits the balance of the account as each payment arrives', async () => {
    const [a, b] = someNames(2);
    const amount = faker.number.int({ min: 10, max: 99 });
    const payments = timeline(
      [
        [100, { account: a, amount }],
        [200, { account: b, amount: 4 }],
        [300, { account: a, amount: -amount }],
        [400, { account: b, amount: 5 }],
      ],
      Infinity,
    );
    await verifyTimeline(
      () => runningBalances(payments).take(4),
      [
        [100, [a, amount]],
        [200, [b, 4]],
        [300, [a, 0]],
        [400, [b, 9]],
      ],
    );
  });

  test('starts from nothing for each subscriber', async () => {
    const balances = runningBalances(Flux.just({ account: 'rent', amount: 30 }));
    await StepVerifier.create(Flux.concat(balances, balances)).expectNext(['rent', 30], ['rent', 30]).verifyComplete();
  });
});

describe('numberedMessages', () => {
  test.each([400, 5000])('numbers every message of %i open conversations', (conversations) => {
    let read = 0;
    const messages = Flux.range(0, 2 * conversations)
      .map((n) => `chat ${n % conversations}`)
      .doOnNext(() => read++);
    const { values } = tuneIn(numberedMessages(endless(messages)));
    expect({ read, numbered: values.length }, 'messages').toEqual({
      read: 2 * conversations,
      numbered: 2 * conversations,
    });
    expect(values.filter(([, n]) => n === 2).length, 'second messages').toBe(conversations);
  });

  test('counts each conversation from 1', async () => {
    const [a, b] = someNames(2);
    await playOut(() =>
      numberedMessages(
        timeline([
          [1, a],
          [2, b],
          [3, a],
          [4, a],
        ]),
      ),
    )
      .expectNext([a, 1], [b, 1], [a, 2], [a, 3])
      .verifyComplete();
  });
});

describe('pacedTransfers', () => {
  const transfer = (id: string, bank: number, number: number) => ({ id, account: { bank, number } });

  test('paces each account by itself', async () => {
    const number = faker.number.int({ min: 1000, max: 9000 });
    const transfers = Flux.just(
      transfer('a1', 7, number),
      transfer('a2', 7, number),
      transfer('b1', 7, number + 1),
      transfer('a3', 7, number),
      transfer('b2', 7, number + 1),
    );
    await verifyTimes(() => pacedTransfers(transfers), { a1: 100, b1: 100, a2: 200, b2: 200, a3: 300 });
  });

  test('tells apart the same number at two banks', async () => {
    await verifyTimes(() => pacedTransfers(Flux.just(transfer('x', 1, 5), transfer('y', 2, 5))), { x: 100, y: 100 });
  });

  test('tells account 23 at bank 1 from account 3 at bank 12', async () => {
    await verifyTimes(() => pacedTransfers(Flux.just(transfer('x', 1, 23), transfer('y', 12, 3))), { x: 100, y: 100 });
  });
});

describe('processPartitions', () => {
  const events = (...ids: string[]) => Flux.fromIterable(ids).map((id) => ({ key: id[0], id }));

  test('paces each key at 100 ms, with the keys side by side', async () => {
    await verifyTimes(
      () => processPartitions(events('a1', 'a2', 'b1', 'c1', 'a3', 'b2'), ({ id }) => Mono.just(`did ${id}`)),
      { 'did a1': 100, 'did b1': 100, 'did c1': 100, 'did a2': 200, 'did b2': 200, 'did a3': 300 },
    );
  });

  test('lets a slow answer hold up only its own key', async () => {
    const slow = faker.number.int({ min: 500, max: 900 });
    await verifyTimes(
      () => processPartitions(events('a1', 'a2', 'b1', 'b2'), ({ id }) => after(id === 'a1' ? slow : 10, id)),
      { a1: 100 + slow, a2: 210 + slow, b1: 110, b2: 220 },
    );
  });

  test('waits before the call, and not after it', async () => {
    const handle = pretendMono(({ id }: { id: string }) => after(30, id));
    await verifyTimes(() => processPartitions(events('a1', 'a2'), handle), { a1: 130, a2: 260 });
    expect(
      handle.calls.map((call) => call.startedAt),
      'when the calls began',
    ).toEqual([100, 230]);
  });

  test('reports a failure, and loses no other event', async () => {
    const handle = ({ id }: { id: string }) => (id === 'a2' ? Mono.error<string>(new Error('refused')) : Mono.just(id));
    await verifyTimes(() => processPartitions(events('a1', 'a2', 'a3', 'b1', 'b2', 'b3'), handle), {
      a1: 100,
      'failed: a2': 200,
      a3: 300,
      b1: 100,
      b2: 200,
      b3: 300,
    });
  });
});

describe('ordersInLanes', () => {
  test.each([3, 8])('serves many customers with %i calls at once', async (lanes) => {
    const orders = Flux.range(0, 600).map((customer) => ({ customer, item: 'tea' }));
    const fulfil = pretendMono(({ item }: { item: string }) => after(10, item));
    await playOut(() => ordersInLanes(orders, lanes, fulfil).count())
      .expectNext(600)
      .verifyComplete();
    expect(fulfil.mostAtOnce, 'calls at once').toBe(lanes);
  });

  test('fulfils one customer’s orders in turn, while a neighbour goes ahead', async () => {
    const customer = faker.number.int({ min: 0, max: 5_000_000 });
    const orders = Flux.just(
      { customer, item: 'sofa' },
      { customer, item: 'lamp' },
      { customer: customer + 1, item: 'rug' },
    );
    await verifyTimes(() => ordersInLanes(orders, 4, ({ item }) => after(item === 'sofa' ? 500 : 100, item)), {
      rug: 100,
      sofa: 500,
      lamp: 600,
    });
  });
});

describe('freeArticles', () => {
  test.each([1, 2])('passes on the first %i for each reader, and no later ones', async (allowance) => {
    const [a, b] = someNames(2);
    const views = [a, b, a, a, b, a, b, a].map((reader, index) => ({ reader, article: `article ${index + 1}` }));
    const free = allowance === 1 ? [views[0], views[1]] : [views[0], views[1], views[2], views[4]];
    await playOut(() =>
      freeArticles(
        timeline(
          views.map((view, index) => [index, view]),
          Infinity,
        ),
        allowance,
      ).take(Duration.ofMinutes(1)),
    )
      .expectNextSequence(free)
      .verifyComplete();
  });

  test('serves thousands of readers, afresh for each subscriber', () => {
    const views = Flux.range(0, 9000).map((n) => ({ reader: `reader ${n % 3000}`, article: `article ${n}` }));
    const free = freeArticles(endless(views), 2);
    expect([tuneIn(free).values.length, tuneIn(free).values.length], 'free views, for two subscribers').toEqual([
      6000, 6000,
    ]);
  });
});

describe('visitSessions', () => {
  test('ends a session after a silence, and starts another at the next click', async () => {
    const [a, b] = someNames(2);
    const idle = faker.number.int({ min: 1000, max: 1400 });
    const click = (time: number, visitor: string, page: string) => [time, { visitor, page }] as const;
    const clicks = timeline(
      [
        click(100, a, 'home'),
        click(200, b, 'help'),
        click(900, a, 'shop'),
        click(1700, a, 'basket'),
        click(8000, a, 'pay'),
      ],
      8500,
    );
    await verifyTimeline(
      () => visitSessions(clicks, Duration.ofMillis(idle)),
      [
        [200 + idle, [b, ['help']]],
        [1700 + idle, [a, ['home', 'shop', 'basket']]],
        [8500, [a, ['pay']]],
      ],
    );
  });

  test('ends every session of a crowd on time', async () => {
    const crowd = Flux.range(0, 1500).map((n) => ({ visitor: `visitor ${n}`, page: 'home' }));
    await playOut(() => visitSessions(endless(crowd), Duration.ofSeconds(1)).take(Duration.ofMillis(1500)).count())
      .expectNext(1500)
      .as('all 1500 sessions have ended after a second')
      .verifyComplete();
  });
});
