import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import {
  after,
  faker,
  playOut,
  pretendChatRoom,
  pretendCursor,
  pretendMono,
  someWords,
  tuneIn,
  type Geocoder,
  type OrderPage,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import {
  brokerJobs,
  chatMessages,
  cursorRows,
  diceRolls,
  everyOrder,
  loanBalances,
  placeOf,
  threadInOrder,
  validScans,
} from './exercise.ts';

const minute = Duration.ofMinutes(1);

describe('diceRolls', () => {
  test('rolls once for each value that is requested', async () => {
    const results = faker.helpers.shuffle([1, 2, 3, 4, 5, 6]);
    let rolls = 0;
    function roll() {
      if (rolls === 1000) throw new Error('The die was rolled 1000 times, and nobody asked for that many.');
      return results[rolls++ % 6];
    }
    await StepVerifier.withVirtualTime(() => diceRolls(roll), 2)
      .expectNext(results[0], results[1])
      .then(() => expect(rolls, 'rolls after a request for 2').toBe(2))
      .thenRequest(3)
      .expectNext(results[2], results[3], results[4])
      .then(() => expect(rolls, 'rolls after a request for 3 more').toBe(5))
      .thenRequest(500)
      .expectNextCount(500)
      .verifyTimeout(minute);
  });
});

describe('loanBalances', () => {
  test.each([
    [250, 100, [150, 50, 0]],
    [90, 30, [60, 30, 0]],
    [20, 75, [0]],
  ])('pays off %d in payments of %d', async (debt, payment, balances) => {
    await StepVerifier.create(loanBalances(debt, payment)).expectNextSequence(balances).verifyComplete();
  });

  test('starts each subscriber from the full debt, however large', async () => {
    const [debt, payment] = [5e12, faker.number.int({ min: 2, max: 99 })];
    const flux = loanBalances(debt, payment).take(2);
    for (let subscriber = 0; subscriber < 2; subscriber++) {
      await StepVerifier.create(flux)
        .expectNext(debt - payment, debt - 2 * payment)
        .verifyComplete();
    }
  });

  test('keeps the balances of overlapping subscribers apart', () => {
    const flux = loanBalances(400, 100);
    const [first, second] = [tuneIn(flux, 0), tuneIn(flux, 0)];
    first.request(2);
    second.request(1);
    expect(second.signals, 'what the second subscriber got').toEqual(['onSubscribe', 'onNext(300)']);
  });
});

describe('cursorRows', () => {
  test('reads and closes a cursor of its own for each subscriber', async () => {
    const rows = [...someWords(2), '', 'last'];
    const open = vi.fn(() => pretendCursor(rows));
    const flux = cursorRows(open);
    expect(open.mock.calls.length, 'cursors opened during assembly').toBe(0);
    await StepVerifier.create(flux).expectNextSequence(rows).verifyComplete();
    await StepVerifier.create(flux).expectNextSequence(rows).verifyComplete();
    expect(
      open.mock.results.map(({ value }) => value.closings),
      'closings of each cursor',
    ).toEqual([1, 1]);
  });

  test('reads only what is requested, and closes on cancel', async () => {
    const rows = someWords(8);
    const cursor = pretendCursor(rows);
    await StepVerifier.withVirtualTime(() => cursorRows(() => cursor), 2)
      .expectNext(rows[0], rows[1])
      .verifyTimeout(minute);
    expect(cursor.reads, 'reads after a request for 2').toBe(2);
    expect(cursor.closings, 'closings').toBe(1);
  });

  test('keeps the cursors of overlapping subscribers apart', () => {
    const open = vi.fn(() => pretendCursor(someWords(8)));
    const flux = cursorRows(open);
    const [first, second] = [tuneIn(flux, 0), tuneIn(flux, 0)];
    first.request(2);
    second.request(1);
    first.cancel();
    expect(
      open.mock.results.map(({ value }) => `${value.reads} read, ${value.closings} closed`),
      'the cursors, after one subscriber has read 2 rows and left, and another has read 1',
    ).toEqual(['2 read, 1 closed', '1 read, 0 closed']);
  });

  test('fails and closes when a read throws', async () => {
    const cursor = pretendCursor(['tea', new Error('bad block')]);
    await StepVerifier.create(cursorRows(() => cursor))
      .expectNext('tea')
      .verifyErrorMessage('bad block');
    expect(cursor.closings, 'closings').toBe(1);
  });
});

describe('validScans', () => {
  test('skips the misreads, and completes at the end of the belt', async () => {
    const [one, two, three] = faker.helpers.multiple(() => faker.string.numeric(8), { count: 3 });
    const belt = pretendCursor([one, '', two, '', '', three, '']);
    await StepVerifier.withVirtualTime(() => validScans(belt.read))
      .expectNext(one, two, three)
      .verifyComplete();
  });

  test('scans no further than the requests need', async () => {
    const belt = pretendCursor(['', '401', '', '402', '403', '404']);
    await StepVerifier.withVirtualTime(() => validScans(belt.read), 2)
      .expectNext('401', '402')
      .verifyTimeout(minute);
    expect(belt.reads, 'scans made to find 2 barcodes').toBe(4);
  });
});

describe('placeOf', () => {
  function geocoder(answer: (address: string) => Mono<string>) {
    const callOff = vi.fn();
    const geocode = vi.fn<Geocoder>((address, callback) => {
      answer(address)
        .delaySubscription(minute)
        .doOnSuccess((place) => callback(null, place))
        .subscribe(null, callback);
      return callOff;
    });
    return { geocode, callOff };
  }

  test('emits the place, and does not call off a search that has answered', async () => {
    const street = faker.location.street();
    const { geocode, callOff } = geocoder((address) => Mono.just(`${address}, Leeds`));
    await playOut(() => placeOf(geocode, street))
      .expectNext(`${street}, Leeds`)
      .verifyComplete();
    expect(callOff.mock.calls.length, 'searches called off').toBe(0);
  });

  test('is empty for an unknown address', async () => {
    const { geocode } = geocoder(() => Mono.empty());
    await playOut(() => placeOf(geocode, 'Nowhere')).verifyComplete();
  });

  test('fails with the error', async () => {
    const { geocode } = geocoder(() => Mono.error(new Error('over quota')));
    await playOut(() => placeOf(geocode, 'High Street')).verifyErrorMessage('over quota');
  });

  test('starts a search for each subscriber, and calls it off on cancel', () => {
    const searches: string[] = [];
    const mono = placeOf(() => {
      const index = searches.push('running') - 1;
      return () => void (searches[index] = 'called off');
    }, 'High Street');
    expect(searches, 'searches started during assembly').toEqual([]);
    const [first] = [mono.subscribe(), mono.subscribe()];
    expect(searches, 'the searches of two subscribers').toEqual(['running', 'running']);
    first.dispose();
    expect(searches, 'the searches, after the first subscriber has cancelled').toEqual(['called off', 'running']);
  });
});

describe('chatMessages', () => {
  test('keeps messages until they are requested, and completes and leaves when the room closes', async () => {
    const [room, texts] = [pretendChatRoom(), someWords(3)];
    await StepVerifier.withVirtualTime(() => chatMessages(room), 1)
      .then(() => texts.forEach((text) => room.listeners.forEach((listener) => listener.message(text))))
      .expectNext(texts[0])
      .expectNoEvent(minute)
      .thenRequest(2)
      .expectNext(texts[1], texts[2])
      .then(() => room.listeners.forEach((listener) => listener.closed()))
      .verifyComplete();
    expect(room.listeners.size, 'listeners still in the room').toBe(0);
  });

  test('fails and leaves when the room fails', async () => {
    const room = pretendChatRoom();
    await StepVerifier.withVirtualTime(() => chatMessages(room))
      .then(() => room.listeners.forEach((listener) => listener.failed(new Error('line down'))))
      .verifyErrorMessage('line down');
    expect(room.listeners.size, 'listeners still in the room').toBe(0);
  });

  test('joins for each subscriber, and leaves for the one that cancels', () => {
    const [room, heard] = [pretendChatRoom(), vi.fn()];
    const flux = chatMessages(room);
    expect(room.listeners.size, 'listeners that joined during assembly').toBe(0);
    const [leaver] = [flux.subscribe(), flux.subscribe(heard)];
    leaver.dispose();
    expect(room.listeners.size, 'listeners after one of two subscribers has cancelled').toBe(1);
    room.listeners.forEach((listener) => listener.message('hello'));
    expect(heard.mock.calls.flat(), 'what the other subscriber heard').toEqual(['hello']);
  });
});

describe('brokerJobs', () => {
  function broker(jobs: string[]) {
    const state = { credits: 0, delivered: 0, closings: 0 };
    const connect = (deliver: (job: string) => void) => ({
      grant(credits: number) {
        state.credits += credits;
        while (state.delivered < Math.min(state.credits, jobs.length)) deliver(jobs[state.delivered++]);
      },
      close: () => void state.closings++,
    });
    return { state, connect };
  }

  test('grants what is requested, when it is requested', async () => {
    const [jobs, first] = [someWords(12), faker.number.int({ min: 2, max: 5 })];
    const { state, connect } = broker(jobs);
    await StepVerifier.withVirtualTime(() => brokerJobs(connect), first)
      .expectNextSequence(jobs.slice(0, first))
      .then(() => expect(state.credits, `credits after a request for ${first}`).toBe(first))
      .thenRequest(3)
      .expectNextSequence(jobs.slice(first, first + 3))
      .verifyTimeout(minute);
    expect(state.credits, 'credits in all').toBe(first + 3);
  });

  test('gives each subscriber a channel of its own, and closes that one on cancel', () => {
    const brokers = [broker([]), broker([])];
    let opened = 0;
    const flux = brokerJobs((deliver) => brokers[opened++].connect(deliver));
    expect(opened, 'channels opened during assembly').toBe(0);
    const [leaver, stayer] = [tuneIn(flux, 0), tuneIn(flux, 0)];
    leaver.request(2);
    stayer.request(5);
    leaver.cancel();
    expect(
      brokers.map(({ state }) => `${state.credits} granted, ${state.closings} closed`),
      'the channels, after one subscriber has requested 2 and left, and another has requested 5',
    ).toEqual(['2 granted, 1 closed', '5 granted, 0 closed']);
  });
});

describe('threadInOrder', () => {
  test('puts all that hangs under a post before its next sibling', async () => {
    const topic = faker.word.noun();
    const posts = ['', '/1', '/1/1', '/1/1/1', '/1/1/1/1', '/1/2', '/2', '/3', '/3/1'].map((path) => topic + path);
    const repliesTo = (post: string) =>
      Flux.fromIterable(posts.filter((reply) => reply !== topic && reply.slice(0, -2) === post)).delaySubscription(
        Duration.ofMillis(100),
      );
    await playOut(() => threadInOrder(topic, repliesTo).collectList())
      .expectNext(posts)
      .verifyComplete();
  });

  test('emits a post that has no replies', async () => {
    await StepVerifier.create(threadInOrder('hello', () => Flux.empty()))
      .expectNext('hello')
      .verifyComplete();
  });
});

describe('everyOrder', () => {
  function shop(pages: (string[] | Error)[]) {
    const tokens = pages.map((_, index) => (index === 0 ? undefined : `${faker.string.alpha(4)}-${index}`));
    return pretendMono((token: string | void) => {
      const index = tokens.indexOf(token ?? undefined);
      const orders = pages[index] ?? new Error(`There is no page with the token ${token}.`);
      return after<OrderPage>(100, orders instanceof Error ? orders : { orders, next: tokens[index + 1] });
    });
  }

  test('emits the orders of every page, past an empty one, fetching each once', async () => {
    const orders = someWords(6);
    const fetchPage = shop([orders.slice(0, 2), orders.slice(2, 3), [], orders.slice(3)]);
    await playOut(() => everyOrder(fetchPage))
      .expectNextSequence(orders)
      .verifyComplete();
    expect(fetchPage.calls.length, 'fetches of 4 pages').toBe(4);
  });

  test('stays at most two pages ahead of the subscriber', async () => {
    const fetchPage = shop(Array.from({ length: 40 }, (_, page) => [`${page}a`, `${page}b`, `${page}c`]));
    await StepVerifier.withVirtualTime(() => everyOrder(fetchPage), 4)
      .thenAwait(minute)
      .expectNext('0a', '0b', '0c', '1a')
      .verifyTimeout(minute);
    expect(fetchPage.calls.length, 'pages fetched for a subscriber on the second').toBeLessThanOrEqual(4);
  });

  test('fails when a page does', async () => {
    await playOut(() => everyOrder(shop([['tea'], new Error('token expired')])))
      .expectNext('tea')
      .verifyErrorMessage('token expired');
  });
});
