import { Flux, Mono, NoSuchElementError } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import {
  after,
  faker,
  playOut,
  pretendFlux,
  pretendMono,
  someNumber,
  someWords,
  timeline,
  verifyTimeline,
  type ProductPage,
  type ProductParts,
} from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  allAlarms,
  assembleBikes,
  basketTotal,
  chatTranscript,
  depositAndCheck,
  fastestMirror,
  productPage,
  profileCard,
  seatPassengers,
  tradesAtMarket,
} from './exercise.ts';

describe('chatTranscript', () => {
  test('emits the four parts in turn, and starts live only after the history', async () => {
    const [oldest, old, fresh] = someWords(3);
    const live = pretendFlux(() => timeline([[200, fresh]]));
    await verifyTimeline(
      () =>
        chatTranscript(
          timeline([
            [100, oldest],
            [300, old],
          ]),
          live(),
        ),
      [
        [0, 'Welcome'],
        [100, oldest],
        [300, old],
        [500, fresh],
        [500, 'Goodbye'],
      ],
    );
    expect(
      live.calls.map((call) => call.startedAt),
      'when live was subscribed to',
    ).toEqual([300]);
  });

  test('fails, with no goodbye, when the history does', async () => {
    await playOut(() => chatTranscript(Flux.error(new Error('offline')), Flux.just('hi')))
      .expectNext('Welcome')
      .verifyErrorMessage('offline');
  });

  test('fails, with no goodbye, when the live messages do', async () => {
    await playOut(() => chatTranscript(Flux.just('hi'), Flux.error(new Error('offline'))))
      .expectNext('Welcome', 'hi')
      .verifyErrorMessage('offline');
  });
});

describe('allAlarms', () => {
  test('emits each alarm when it is raised', async () => {
    const [smoke, door, water] = someWords(3);
    await verifyTimeline(
      () =>
        allAlarms([
          timeline([
            [200, smoke],
            [400, smoke],
          ]),
          timeline([[100, door]]),
          timeline([[300, water]]),
        ]),
      [
        [100, door],
        [200, smoke],
        [300, water],
        [400, smoke],
      ],
    );
  });

  test('fails when a sensor does, and cancels the others', async () => {
    const quiet = pretendFlux(() => timeline<string>([], 5000));
    await playOut(() => allAlarms([quiet(), timeline<string>([[100, new Error('flat battery')]])])).verifyErrorMessage(
      'flat battery',
    );
    expect(
      quiet.calls.map((call) => call.outcome),
      'what became of the other sensor',
    ).toEqual(['cancelled']);
  });

  test.each([2, 12])('watches all of %i sensors', async (count) => {
    const sensors = Array.from({ length: count }, () => Flux.just('smoke'));
    await StepVerifier.create(allAlarms(sensors)).expectNextCount(count).verifyComplete();
  });
});

describe('seatPassengers', () => {
  test('gives each passenger the next seat', async () => {
    const [first, second, third] = [faker.person.firstName(), faker.person.lastName(), faker.person.fullName()];
    await StepVerifier.create(seatPassengers(Flux.just(first, second, third), Flux.just('1A', '1B', '2A', '2B')))
      .expectNext(`${first}: 1A`, `${second}: 1B`, `${third}: 2A`)
      .verifyComplete();
  });

  test('emits a pair as soon as both halves are there, until the seats run out', async () => {
    await verifyTimeline(
      () =>
        seatPassengers(
          timeline([
            [100, 'Ann'],
            [400, 'Bo'],
            [500, 'Cy'],
          ]),
          timeline([
            [200, '7C'],
            [300, '9F'],
          ]),
        ),
      [
        [200, 'Ann: 7C'],
        [400, 'Bo: 9F'],
      ],
    );
  });
});

describe('productPage', () => {
  function slowShop(broken?: keyof ProductPage) {
    const [name, brand, photo, delivery] = someWords(4);
    const page: ProductPage = { name, brand, price: someNumber(), stock: 0, rating: 4, reviews: 7, photo, delivery };
    const fields = faker.helpers.shuffle(Object.keys(page) as (keyof ProductPage)[]);
    const service = pretendMono((field: keyof ProductPage) =>
      field === broken
        ? after<never>(50, new Error(`no ${field}`))
        : after(100 * (fields.indexOf(field) + 1), page[field]),
    );
    const parts = Object.fromEntries(fields.map((field) => [field, service(field)])) as ProductParts;
    return { page, parts, service };
  }

  test('emits the page when the slowest of eight calls has answered', async () => {
    const { page, parts, service } = slowShop();
    await verifyTimeline(() => productPage(parts), [[800, page]]);
    expect(service.calls.length, 'calls made').toBe(8);
  });

  test('fails when a call does, and cancels the rest', async () => {
    const { parts, service } = slowShop('rating');
    await playOut(() => productPage(parts)).verifyErrorMessage('no rating');
    expect(service.calls.filter((call) => call.outcome === 'cancelled').length, 'calls cancelled').toBe(7);
  });
});

describe('profileCard', () => {
  test('gives a card to a user with no motto', async () => {
    const name = faker.person.firstName();
    await playOut(() => profileCard(after(300, name), after(100)))
      .expectNext(`${name}: no motto yet`)
      .verifyComplete();
  });

  test('shows a motto, fetched side by side with the name', async () => {
    const motto = faker.company.catchPhrase();
    await verifyTimeline(() => profileCard(after(200, 'Ann'), after(300, motto)), [[300, `Ann: ${motto}`]]);
  });

  test('gives no card when there is no name', async () => {
    await playOut(() => profileCard(after(200), after(100, 'Onwards'))).verifyComplete();
  });

  test('does not take a failed call for a missing motto', async () => {
    await playOut(() => profileCard(after(200, 'Ann'), after(100, new Error('offline')))).verifyErrorMessage('offline');
  });
});

describe('depositAndCheck', () => {
  test('makes one deposit, and reads the balance after it', async () => {
    const [amount, receipt] = [someNumber(), faker.string.alphanumeric(5)];
    let account = 1000;
    const deposit = pretendMono(() => after(200, receipt).doOnNext(() => (account += amount)));
    await playOut(() =>
      depositAndCheck(
        deposit(),
        Mono.fromSupplier(() => account),
      ),
    )
      .expectNext(`${receipt}: balance ${1000 + amount}`)
      .verifyComplete();
    expect(deposit.calls.length, 'deposits made').toBe(1);
  });

  test('does not read the balance when the deposit fails', async () => {
    const balance = pretendMono(() => Mono.just(5));
    await playOut(() => depositAndCheck(after(200, new Error('refused')), balance())).verifyErrorMessage('refused');
    expect(balance.calls.length, 'readings of the balance').toBe(0);
  });
});

describe('assembleBikes', () => {
  const supplier = (part: string, stock: number) => pretendFlux(() => Flux.range(1, stock).map((n) => `${part}${n}`));

  test('builds bikes until a supplier runs out', async () => {
    const stock = faker.number.int({ min: 5, max: 8 });
    const bikes = assembleBikes(supplier('f', 20)(), supplier('w', stock)(), supplier('s', 20)(), 2);
    await StepVerifier.create(bikes)
      .expectNextSequence(Array.from({ length: stock }, (_, n) => `f${n + 1}+w${n + 1}+s${n + 1}`))
      .verifyComplete();
  });

  test.each([
    { late: 'saddles', shelf: 4 },
    { late: 'frames', shelf: 2 },
  ])('asks for at most $shelf of each part while no $late come', async ({ late, shelf }) => {
    const kinds = ['frames', 'wheels', 'saddles'];
    const parts = pretendFlux((kind: string) =>
      kind === late ? timeline<string>([], 1000) : Flux.range(1, 100).map(String),
    );
    const [frames, wheels, saddles] = kinds.map(parts);
    await playOut(() => assembleBikes(frames, wheels, saddles, shelf)).verifyComplete();
    for (const { input, requests } of parts.calls) {
      expect(
        requests.reduce((sum, count) => sum + count, 0),
        `${input} asked for`,
      ).toBeLessThanOrEqual(shelf);
    }
  });
});

describe('basketTotal', () => {
  test('emits a total for each change, counting 1 until a quantity is picked', async () => {
    const price = someNumber();
    await verifyTimeline(
      () =>
        basketTotal(
          timeline([
            [200, 3],
            [300, 2],
          ]),
          timeline([
            [100, price],
            [400, price + 1],
          ]),
        ),
      [
        [100, price],
        [200, 3 * price],
        [300, 2 * price],
        [400, 2 * (price + 1)],
      ],
    );
  });

  test('uses a quantity that was picked before the first price', async () => {
    await playOut(() =>
      basketTotal(
        timeline([
          [100, 4],
          [300, 0],
        ]),
        timeline([[200, 5]]),
      ),
    )
      .expectNext(20, 0)
      .verifyComplete();
  });
});

describe('tradesAtMarket', () => {
  test('trades each order once, at the latest price', async () => {
    const price = someNumber();
    const prices = timeline([
      [100, price],
      [200, price + 1],
      [500, price + 2],
      [700, price + 3],
    ]);
    await playOut(() =>
      tradesAtMarket(
        timeline([
          [50, 'early'],
          [300, 'buy'],
          [400, 'sell'],
          [600, 'buy'],
        ]),
        prices,
      ),
    )
      .expectNext(`buy at ${price + 1}`, `sell at ${price + 1}`, `buy at ${price + 2}`)
      .verifyComplete();
  });

  test('completes with the orders, and cancels the prices', async () => {
    const prices = pretendFlux(() => timeline([[100, 9]], 5000));
    await playOut(() => tradesAtMarket(timeline([[200, 'buy']]), prices()))
      .expectNext('buy at 9')
      .verifyComplete();
    expect(
      prices.calls.map((call) => call.outcome),
      'what became of the prices',
    ).toEqual(['cancelled']);
  });
});

describe('fastestMirror', () => {
  function network(file: string) {
    const replies: Record<string, Mono<string>> = {
      far: after(900, file),
      near: after(300, file),
      broken: after(100, new Error('refused')),
      bare: after(200),
    };
    return pretendMono((mirror: string) => replies[mirror]);
  }

  test('takes the first file, and cancels the slower download', async () => {
    const file = faker.system.fileName();
    const fetchFrom = network(file);
    await verifyTimeline(() => fastestMirror(['far', 'near'], fetchFrom), [[300, `${file} from near`]]);
    expect(fetchFrom.calls.find((call) => call.input === 'far')?.outcome, 'what became of the slower download').toBe(
      'cancelled',
    );
  });

  test.each(['broken', 'bare'])('is not put off by a %s mirror that answers first', async (useless) => {
    await playOut(() => fastestMirror([useless, 'far'], network('map.png')))
      .expectNext('map.png from far')
      .verifyComplete();
  });

  test('fails when no mirror delivers', async () => {
    await playOut(() => fastestMirror(['bare', 'broken'], network('map.png'))).verifyError(NoSuchElementError);
  });
});
