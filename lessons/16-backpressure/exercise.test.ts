import { Duration, Flux, FluxSink, Mono, OverflowError } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import {
  after,
  faker,
  mustAccept,
  mustReject,
  now,
  playOut,
  pretendFlux,
  pretendMono,
  timeline,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  archiveSample,
  drawPositions,
  healthChecks,
  ledgerFeed,
  photosOfAlbums,
  supportDesk,
  totalInBatches,
  verifyPatience,
} from './exercise.ts';

const minute = Duration.ofMinutes(1);
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
/** Emits each value at its time, and fails if it has not been requested by then. */
const impatient = <T>(events: [number, T][], completeAt?: number) => timeline(events, completeAt).onBackpressureError();

describe('verifyPatience', () => {
  /** Tickets that come on request, except that `ticket` comes unasked after 59 seconds of waiting. */
  const restless = (ticket: number) => () =>
    Flux.create<number>((sink) => {
      let [allowed, next] = [0, 1];
      function allow(count: number) {
        allowed += count;
        while (next <= Math.min(allowed, 3)) sink.next(next++);
        if (next > 3) sink.complete();
        else if (next === ticket) after(59_000, ticket).subscribe(() => next === ticket && allow(1));
      }
      allow(0);
      sink.onRequest(allow);
    }, FluxSink.OverflowStrategy.IGNORE);

  test('accepts tickets that wait for demand', async () => {
    await mustAccept('1, 2 and 3 on request', () => verifyPatience(() => Flux.range(1, 3)));
  });

  test('requests one, and then two more', async () => {
    const tickets = pretendFlux(() => Flux.range(1, 3));
    await mustAccept('1, 2 and 3 on request', () => verifyPatience(() => tickets()));
    expect(tickets.calls[0]?.requests, 'requests').toEqual([1, 2]);
  });

  test.each([
    ['a first ticket that comes unasked after 59 seconds', restless(1)],
    ['a second ticket that comes unasked after 59 seconds', restless(2)],
    ['the tickets 5, 2, 3', () => Flux.just(5, 2, 3)],
    ['the tickets 1, 3, 2', () => Flux.just(1, 3, 2)],
    ['tickets that end in an error', () => Flux.range(1, 3).concatWith(Mono.error(new Error('jammed')))],
  ])('rejects %s', async (what, tickets) => {
    await mustReject(what, () => verifyPatience(tickets));
  });
});

describe('archiveSample', () => {
  test('emits the first records, and requests no more than those', async () => {
    const records = faker.helpers.multiple(() => faker.word.noun(), { count: 40 });
    for (const count of [4, faker.number.int({ min: 5, max: 12 })]) {
      const archive = pretendFlux(() => Flux.fromIterable(records));
      await StepVerifier.create(archiveSample(archive(), count))
        .expectNextSequence(records.slice(0, count).map((record) => record.toUpperCase()))
        .verifyComplete();
      expect(sum(archive.calls.flatMap((call) => call.requests)), 'records requested').toBe(count);
    }
  });

  test('emits what there is of a short archive', async () => {
    await StepVerifier.create(archiveSample(Flux.just('deed'), 5))
      .expectNext('DEED')
      .verifyComplete();
  });
});

describe('totalInBatches', () => {
  test('adds up every row, ordering in bulk and within the limit', async () => {
    for (const batch of [8, faker.number.int({ min: 10, max: 30 })]) {
      const amounts = faker.helpers.multiple(() => faker.number.int({ min: 1, max: 99 }), { count: 100 });
      let [onOrder, mostOnOrder] = [0, 0];
      const database = pretendFlux(() =>
        Flux.fromIterable(amounts)
          .doOnRequest((count) => (mostOnOrder = Math.max(mostOnOrder, (onOrder += count))))
          .doOnNext(() => onOrder--),
      );
      await StepVerifier.create(totalInBatches(database(), batch)).expectNext(sum(amounts)).verifyComplete();
      expect(mostOnOrder, 'the most rows on order at a time').toBe(batch);
      expect(Math.min(...database.calls[0].requests), 'the smallest request').toBeGreaterThan(1);
    }
  });

  test('gives 0 for no rows', async () => {
    await StepVerifier.create(totalInBatches(Flux.empty(), 8)).expectNext(0).verifyComplete();
  });
});

describe('photosOfAlbums', () => {
  test('loads at most two albums beyond the one that the subscriber has reached', async () => {
    let loaded = 0;
    const albums = pretendFlux(() =>
      Flux.range(1, 1000)
        .map((album) => [`${album}a`, `${album}b`])
        .doOnNext(() => loaded++),
    );
    await StepVerifier.withVirtualTime(() => photosOfAlbums(albums()), 1)
      .expectNext('1a')
      .expectNoEvent(Duration.ofSeconds(1))
      .then(() => expect(loaded, 'albums loaded for a subscriber on the first').toBeLessThanOrEqual(3))
      .thenRequest(4)
      .expectNext('1b', '2a', '2b', '3a')
      .verifyTimeout(minute);
    expect(loaded, 'albums loaded for a subscriber on the third').toBeLessThanOrEqual(5);
  });

  test('emits every photo in order', async () => {
    const albums = [2, 0, 3, 1, 2, 2].map((count) => faker.helpers.multiple(() => faker.word.noun(), { count }));
    await StepVerifier.create(photosOfAlbums(Flux.fromIterable(albums)))
      .expectNextSequence(albums.flat())
      .verifyComplete();
  });
});

describe('drawPositions', () => {
  test('goes on to the newest position after each drawing, and draws the final one', async () => {
    const start = faker.number.int({ min: 1, max: 500 });
    const times = [10, 40, 70, 150, 180, 600, 620, 640];
    const draw = pretendMono((position: number) => after(100, `km ${position}`));
    await playOut(() => drawPositions(impatient(times.map((time, index) => [time, start + index])), draw).collectList())
      .expectNext([0, 2, 4, 5, 7].map((index) => `km ${start + index}`))
      .verifyComplete();
    expect(
      draw.calls.map((call) => call.startedAt),
      'times at which drawings started',
    ).toEqual([10, 110, 210, 600, 700]);
  });

  test('never has two drawings going', async () => {
    const draw = pretendMono((position: number) => after(100, `km ${position}`));
    await playOut(() =>
      drawPositions(
        impatient([
          [10, 1],
          [20, 2],
        ]),
        draw,
      ).then(),
    ).verifyComplete();
    expect(draw.mostAtOnce, 'drawings at once').toBe(1);
  });
});

describe('healthChecks', () => {
  test('skips the ticks that come during a slow check, and carries on', async () => {
    const period = faker.number.int({ min: 1, max: 9 }) * 1000;
    const check = pretendMono((_: void, attempt) => after(period * (attempt === 2 ? 2.5 : 0.1), `check ${attempt}`));
    await StepVerifier.withVirtualTime(() => healthChecks(Duration.ofMillis(period), check).take(4))
      .thenAwait(Duration.ofMillis(period * 10))
      .expectNext('check 1', 'check 2', 'check 3', 'check 4')
      .verifyComplete();
    expect(
      check.calls.map((call) => call.startedAt / period),
      'the ticks on which checks started',
    ).toEqual([1, 2, 5, 6]);
  });
});

describe('ledgerFeed', () => {
  const entries = (count: number) => Array.from({ length: count }, (_, index) => `entry ${index + 1}`);
  const burst = (count: number, completeAt?: number) =>
    impatient(
      entries(count).map((entry) => [10, entry]),
      completeAt,
    );

  test('lets as many wait as there is room for', async () => {
    const capacity = faker.number.int({ min: 2, max: 9 });
    await StepVerifier.withVirtualTime(() => ledgerFeed(burst(capacity), capacity), 0)
      .expectSubscription()
      .expectNoEvent(minute)
      .thenRequest(capacity)
      .expectNextSequence(entries(capacity))
      .verifyComplete();
  });

  test('on one more, cancels the source, delivers those that waited, and fails', async () => {
    const capacity = faker.number.int({ min: 2, max: 9 });
    const source = pretendFlux(() => burst(capacity + 1, 20));
    await StepVerifier.withVirtualTime(() => ledgerFeed(source(), capacity), 0)
      .expectSubscription()
      .expectNoEvent(minute)
      .thenRequest(100)
      .expectNextSequence(entries(capacity))
      .verifyError(OverflowError);
    expect(source.calls[0].outcome, 'the source').toBe('cancelled');
  });
});

describe('supportDesk', () => {
  test.each([
    [2, 3],
    [3, 1],
  ])('with %d agents and %d lines, turns away only those who find no room', async (agents, lines) => {
    const clock = VirtualTimeScheduler.getOrSet();
    const room = agents + lines;
    const names = faker.helpers.uniqueArray(() => faker.person.firstName(), room + 3);
    // All but the last ring within the first call. The last rings when the desk is quiet again.
    const rings = names.map((name, index): [number, string] => [index === room + 2 ? 9000 : (index + 1) * 10, name]);
    const answer = pretendMono((caller: string) => after(1000, `helped ${caller}`));
    const turnedAway: [number, string][] = [];
    const results: string[] = [];
    supportDesk(impatient(rings), agents, lines, answer, (caller) => turnedAway.push([now(), caller])).subscribe(
      (result) => results.push(result),
      (error) => results.push(error.name),
      () => results.push('complete'),
    );
    await clock.advanceTimeBy(minute);

    expect(answer.mostAtOnce, 'callers being answered at once').toBe(agents);
    expect(results, 'what the desk emitted').toEqual([
      ...[...names.slice(0, room), names[room + 2]].map((name) => `helped ${name}`),
      'complete',
    ]);
    expect(turnedAway, 'who was turned away, and when').toEqual(rings.slice(room, room + 2));
  });

  test('does not let a long call hold up the other agent', () => {
    const answer = (caller: string) => after(caller === 'Ann' ? 1000 : 100, `helped ${caller}`);
    return verifyTimeline(
      () => supportDesk(Flux.just('Ann', 'Bo', 'Cy'), 2, 3, answer, () => {}),
      [
        [100, 'helped Bo'],
        [200, 'helped Cy'],
        [1000, 'helped Ann'],
      ],
    );
  });
});
