import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier, TestPublisher } from 'fluxlings/testing';
import { faker, pretendFlux, someNames, timeline } from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import { logReader, firstOffer, follow, guests, opening, pages, preview, rollCall } from './exercise.ts';

describe('opening', () => {
  test('emits the three calls in order', async () => {
    for (const runner of someNames(2)) {
      await StepVerifier.create(opening(runner)).expectNext('Ready', 'Steady', `Go, ${runner}!`).verifyComplete();
    }
  });
});

describe('guests', () => {
  test('emits each name, to every subscriber', async () => {
    const names = someNames(4);
    const flux = guests(new Set(names));
    await StepVerifier.create(flux).expectNextSequence(names).verifyComplete();
    await StepVerifier.create(flux).expectNextSequence(names).verifyComplete();
  });

  test('is empty when there are no guests', async () => {
    await StepVerifier.create(guests(new Set())).verifyComplete();
  });
});

describe('pages', () => {
  test('includes the first page and the last', async () => {
    const first = faker.number.int({ min: 5, max: 90 });
    await StepVerifier.create(pages(first, first + 2))
      .expectNext(first, first + 1, first + 2)
      .verifyComplete();
    await StepVerifier.create(pages(4, 4)).expectNext(4).verifyComplete();
  });

  test('starts on five billion pages without listing them', async () => {
    await StepVerifier.create(pages(1, 5_000_000_000), 2).expectNext(1, 2).thenCancel().verify();
  });

  test('starts again for each subscriber', async () => {
    const flux = pages(1, 2);
    await StepVerifier.create(flux).expectNext(1, 2).verifyComplete();
    await StepVerifier.create(flux).expectNext(1, 2).as('the second subscriber').verifyComplete();
  });
});

describe('logReader', () => {
  test('gives each subscriber a fresh reading', async () => {
    const lines = someNames(2).map((name) => `${name} signed in`);
    const flux = logReader(() => [...lines].values());
    await StepVerifier.create(flux).expectNextSequence(lines).verifyComplete();
    lines.push('the door was locked');
    await StepVerifier.create(flux).expectNextSequence(lines).verifyComplete();
  });

  test('does not open the log until someone subscribes', () => {
    const openLog = vi.fn(() => [].values());
    logReader(openLog);
    expect(openLog.mock.calls.length, 'logs opened during assembly').toBe(0);
  });
});

describe('preview', () => {
  test('emits the first headlines, asks for no more, and cancels the feed', async () => {
    const headlines = faker.helpers.multiple(() => faker.company.catchPhrase(), { count: 8 });
    for (const count of [2, faker.number.int({ min: 3, max: 6 })]) {
      const feed = pretendFlux(() => Flux.fromArray(headlines).concatWith(Flux.never()));
      await StepVerifier.create(preview(feed(), count))
        .expectNextSequence(headlines.slice(0, count).map((headline) => `${headline}...`))
        .verifyComplete();
      const [{ requests, outcome }] = feed.calls;
      const requested = requests.reduce((sum, amount) => sum + amount);
      expect(requested, 'headlines requested').toBe(count);
      expect(outcome, 'what became of the feed').toBe('cancelled');
    }
  });

  test('completes early when the feed does', async () => {
    await StepVerifier.create(preview(Flux.just('Rain'), 3))
      .expectNext('Rain...')
      .verifyComplete();
  });
});

describe('rollCall', () => {
  test('emits one line once every name has arrived', async () => {
    const names = someNames(faker.number.int({ min: 2, max: 5 }));
    await StepVerifier.withVirtualTime(() =>
      rollCall(
        timeline(
          names.map((name, index) => [100 * index, name]),
          900,
        ),
      ),
    )
      .expectSubscription()
      .expectNoEvent(Duration.ofMillis(900))
      .expectNext(`${names.length} present: ${names.join(', ')}`)
      .verifyComplete();
  });

  test('emits a line when nobody came', async () => {
    await StepVerifier.create(rollCall(Flux.empty())).expectNext('0 present: ').verifyComplete();
  });

  test('starts again for each subscriber', async () => {
    const line = rollCall(Flux.just('Ann'));
    await StepVerifier.create(line).expectNext('1 present: Ann').verifyComplete();
    await StepVerifier.create(line).expectNext('1 present: Ann').as('the second subscriber').verifyComplete();
  });
});

describe('firstOffer', () => {
  test('is a Mono that is empty when no offer comes', async () => {
    const offer = firstOffer(Flux.empty());
    await StepVerifier.create(offer).verifyComplete();
    expect(offer instanceof Mono, 'the result is a Mono').toBe(true);
  });

  test('emits the first offer and stops listening', async () => {
    const amount = faker.number.int({ min: 100, max: 900 });
    const offers = pretendFlux(() =>
      timeline(
        [
          [50, amount],
          [80, amount + 1],
        ],
        Infinity,
      ),
    );
    await StepVerifier.withVirtualTime(() => firstOffer(offers()))
      .thenAwait(Duration.ofMillis(50))
      .expectNext(amount)
      .verifyComplete();
    expect(
      offers.calls.map((call) => call.outcome),
      'what became of the offers',
    ).toEqual(['cancelled']);
  });

  test('does not listen until someone subscribes', () => {
    const offers = pretendFlux(() => Flux.just(100));
    firstOffer(offers());
    expect(offers.calls.length, 'subscriptions during assembly').toBe(0);
  });
});

describe('follow', () => {
  test('shows prices until it is stopped, and then the feed stops too', () => {
    const feed = TestPublisher.create<number>();
    const [first, second] = [faker.number.int(99), faker.number.int(99)];
    const shown: number[] = [];

    const stop = follow(feed.flux(), (price) => shown.push(price));
    feed.next(first, second);
    stop();
    feed.next(100);

    expect(shown, 'the prices shown').toEqual([first, second]);
    feed.assertNoSubscribers();
  });

  test('stops a quiet feed at once, without waiting for another price', () => {
    const feed = pretendFlux(() => Flux.never<number>());
    const stop = follow(feed(), () => {});
    stop();
    expect(
      feed.calls.map((call) => call.outcome),
      'what became of the feed',
    ).toEqual(['cancelled']);
  });
});
