import { Duration, Flux, Mono, type Publisher, type Subscription } from 'fluxlings';
import { VirtualTimeScheduler } from 'fluxlings/testing';
import {
  faker,
  now,
  passTime,
  pretendFlux,
  PuppetPublisher,
  RecordingSubscriber,
  RecordingSubscription,
  sleep,
  someWords,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import {
  changesOperator,
  countingPublisher,
  firstFewSubscriber,
  footerOperator,
  mappingOperator,
  printOneByOne,
  singleValuePublisher,
  transcriber,
} from './exercise.ts';

const nexts = (...values: unknown[]) => values.map((value) => `onNext(${value})`);

/** Subscribes directly, with no Flux in between to guard the rules, and then makes the requests. */
function drive<T>(publisher: Publisher<T>, requests: number[], react?: (subscription: Subscription, value: T) => void) {
  const subscriber = new RecordingSubscriber(react);
  publisher.subscribe(subscriber);
  for (const count of requests) subscriber.request(count);
  return subscriber;
}

function expectSignals<T>(subscriber: RecordingSubscriber<T>, expected: string[], when = 'signals') {
  expect(subscriber.signals, when).toEqual(['onSubscribe', ...expected]);
}

function isHandWritten(make: () => Publisher<unknown>) {
  test('is written by hand', () => {
    const publisher = make();
    expect(publisher instanceof Flux || publisher instanceof Mono, 'the publisher is a Flux or a Mono').toBe(false);
  });
}

/** What every operator owes its neighbours. */
function passesThrough<T>(operator: (source: Publisher<T>) => Publisher<unknown>) {
  isHandWritten(() => operator(new PuppetPublisher()));

  test('rules 3.8 and 3.12: passes requests and cancellation up', () => {
    const [source, count] = [new PuppetPublisher<T>(), faker.number.int({ min: 2, max: 50 })];
    const subscriber = drive(operator(source), [count, 3]);
    expect(source.subscription.requested, `requested from the source, for requests of ${count} and 3`).toBe(count + 3);
    subscriber.cancel();
    expect(source.subscription.cancelled, 'the source is cancelled').toBe(true);
  });

  test('rule 1.10: keeps overlapping subscribers apart', () => {
    const source = new PuppetPublisher<T>();
    const publisher = operator(source);
    const first = drive(publisher, [1]);
    const firstUpstream = source.subscriber;
    const second = drive(publisher, [1]);
    firstUpstream.onError(new RangeError('cut off'));
    expectSignals(first, ['onError(RangeError)'], 'the first subscriber, whose source has failed');
    expectSignals(second, [], 'the second subscriber, whose source has not');
  });

  test("rule 1.4: passes the source's error down", () => {
    const [source, error] = [new PuppetPublisher<T>(), new RangeError('cut off')];
    const subscriber = drive(operator(source), [1]);
    source.subscriber.onError(error);
    subscriber.request(1);
    expectSignals(subscriber, ['onError(RangeError)']);
    expect(subscriber.error).toBe(error);
  });
}

describe('transcriber', () => {
  test('rule 2.1: requests, without limit', () => {
    const subscription = new RecordingSubscription();
    transcriber(() => {}).onSubscribe(subscription);
    expect(subscription.requested, 'values requested').toBe(Infinity);
  });

  test('rule 2.9: writes the values, and then the completion', () => {
    const [write, values] = [vi.fn(), someWords(3)];
    const subscriber = transcriber(write);
    subscriber.onSubscribe(new RecordingSubscription());
    values.forEach((value) => subscriber.onNext(value));
    subscriber.onComplete();
    expect(write.mock.calls.flat()).toEqual([...values, 'end']);
  });

  test('rule 2.10: writes an error', () => {
    const [write, reason] = [vi.fn(), faker.lorem.words(2)];
    const subscriber = transcriber(write);
    subscriber.onSubscribe(new RecordingSubscription());
    subscriber.onError(new Error(reason));
    expect(write.mock.calls.flat()).toEqual([`error: ${reason}`]);
  });
});

describe('firstFewSubscriber', () => {
  test('rules 2.1 and 2.6: requests just enough, and cancels, even if values come during the request', () => {
    for (const count of [1, faker.number.int({ min: 2, max: 6 })]) {
      const [use, values] = [vi.fn(), someWords(10)];
      const subscriber = firstFewSubscriber(count, use);
      const notes = new RecordingSubscription();
      let sent = 0;
      subscriber.onSubscribe({
        request(amount) {
          notes.request(amount);
          while (sent < Math.min(notes.requested, values.length) && !notes.cancelled) subscriber.onNext(values[sent++]);
        },
        cancel: () => notes.cancel(),
      });
      expect(use.mock.calls.flat(), 'values used').toEqual(values.slice(0, count));
      expect(notes.requested, 'values requested').toBe(count);
      expect(notes.cancelled, 'the subscription is cancelled').toBe(true);
    }
  });

  test('rule 2.3: leaves the subscription alone when the source ends', () => {
    for (const ending of ['onComplete', 'onError'] as const) {
      const [subscriber, subscription] = [firstFewSubscriber(3, () => {}), new RecordingSubscription()];
      subscriber.onSubscribe(subscription);
      const before = subscription.calls.length;
      subscriber[ending](new Error('cut off'));
      expect(subscription.calls.slice(before), `calls made during ${ending}`).toEqual([]);
    }
  });

  test('rule 2.5: cancels a second subscription, and keeps the first', () => {
    const [first, second, use] = [new RecordingSubscription(), new RecordingSubscription(), vi.fn()];
    const subscriber = firstFewSubscriber(1, use);
    subscriber.onSubscribe(first);
    subscriber.onSubscribe(second);
    expect(second.calls, 'calls to the second subscription').toEqual(['cancel()']);
    expect(first.cancelled, 'the first is cancelled before its value').toBe(false);
    subscriber.onNext('tea');
    expect(first.cancelled, 'the first is cancelled after its value').toBe(true);
  });
});

describe('printOneByOne', () => {
  function office(names: string[]) {
    VirtualTimeScheduler.getOrSet();
    const documents = pretendFlux(() => Flux.fromIterable(names));
    const started: string[] = [];
    const job = printOneByOne(documents(), async (name) => {
      started.push(`${name} at ${now()}`);
      await sleep(Duration.ofMillis(100));
      if (name === 'jammed') throw new Error('paper jam');
    });
    return {
      job,
      started,
      call: documents.calls[0],
      wait: passTime,
    };
  }

  test('rule 2.1: requests each document when the one before is printed', async () => {
    const names = someWords(4).map((word) => `${word}.pdf`);
    const { started, call, wait } = office(names);
    await wait(150);
    expect(call?.requests, 'requests made by 150 ms').toEqual([1, 1]);
    await wait(1000);
    expect(started).toEqual(names.map((name, index) => `${name} at ${index * 100}`));
  });

  test('rule 2.6: cancels when a print fails', async () => {
    const { started, call, wait } = office(['jammed', 'menu', 'map']);
    await wait(1000);
    expect(started).toEqual(['jammed at 0']);
    expect(call.outcome, 'the subscription').toBe('cancelled');
  });

  test('rule 2.6: cancels when it is disposed', async () => {
    const { job, started, call, wait } = office(['menu', 'map', 'bill']);
    await wait(50);
    job.dispose();
    await wait(1000);
    expect(started).toEqual(['menu at 0']);
    expect(call.outcome, 'the subscription').toBe('cancelled');
  });
});

describe('singleValuePublisher', () => {
  test('rules 1.9 and 1.1: sends onSubscribe, and no value until one is requested', () => {
    expectSignals(drive(singleValuePublisher('tea'), []), []);
  });

  test('rules 1.5, 1.7 and 1.10: gives each subscriber the value and completion, once', () => {
    const value = faker.word.noun();
    const publisher = singleValuePublisher(value);
    for (const requests of [[1], [Infinity], [2, 1]]) {
      expectSignals(
        drive(publisher, requests),
        [...nexts(value), 'onComplete'],
        `after requesting ${requests.join(', ')}`,
      );
    }
  });

  test('rule 1.10: keeps overlapping subscribers apart', () => {
    const publisher = singleValuePublisher('tea');
    const [stayer, leaver] = [drive(publisher, []), drive(publisher, [])];
    leaver.cancel();
    stayer.request(1);
    expectSignals(stayer, ['onNext(tea)', 'onComplete'], 'after another subscriber has cancelled');
  });

  test('rule 3.2: sends the value once to a subscriber that requests inside onNext', () => {
    let requests = 0;
    const subscriber = drive(
      singleValuePublisher('tea'),
      [1],
      (subscription) => requests++ < 2 && subscription.request(1),
    );
    expectSignals(subscriber, ['onNext(tea)', 'onComplete']);
  });

  test('rules 3.6 and 1.8: sends nothing after a cancel', () => {
    const early = drive(singleValuePublisher('tea'), []);
    early.cancel();
    early.request(1);
    expectSignals(early, [], 'after a cancel and then a request');
    expectSignals(
      drive(singleValuePublisher('tea'), [1], (subscription) => subscription.cancel()),
      ['onNext(tea)'],
      'after a cancel inside onNext',
    );
  });

  test('rule 3.9: ends with an error signal on a request for 0 or less', () => {
    for (const count of [0, -1]) {
      expectSignals(
        drive(singleValuePublisher('tea'), [count, 1]),
        ['onError(IllegalArgumentError)'],
        `after requesting ${count}, 1`,
      );
    }
  });

  isHandWritten(() => singleValuePublisher('tea'));
});

describe('countingPublisher', () => {
  test('rule 3.3: never calls onNext inside onNext', () => {
    const last = faker.number.int({ min: 100, max: 300 });
    const subscriber = drive(countingPublisher(last), [1], (subscription) => subscription.request(1));
    expect(subscriber.deepest, 'calls of onNext inside one another').toBe(1);
    expect(subscriber.signals.slice(-2), 'the last signals').toEqual([...nexts(last), 'onComplete']);
    expect(subscriber.signals.length, 'signals in all').toBe(last + 2);
  });

  test('rules 3.8 and 1.1: adds up the requests, wherever they are made', () => {
    const subscriber = drive(
      countingPublisher(9),
      [2],
      (subscription, value) => value === 1 && subscription.request(2),
    );
    expectSignals(subscriber, nexts(1, 2, 3, 4), 'after a request for 2, and for 2 more inside onNext');
    subscriber.request(1);
    expectSignals(subscriber, nexts(1, 2, 3, 4, 5), 'after a later request for 1');
  });

  test('rules 3.17, 1.7 and 1.10: completes once for each subscriber', () => {
    const publisher = countingPublisher(3);
    for (const requests of [[Infinity, 1], [3]])
      expectSignals(drive(publisher, requests), [...nexts(1, 2, 3), 'onComplete']);
  });

  test('rule 1.8: stops at a cancel inside onNext', () => {
    expectSignals(
      drive(countingPublisher(9), [5, 1], (subscription, value) => value === 2 && subscription.cancel()),
      nexts(1, 2),
    );
  });

  test('rule 3.9: still refuses a request for 0', () => {
    expectSignals(drive(countingPublisher(9), [0, 1]), ['onError(IllegalArgumentError)']);
  });

  isHandWritten(() => countingPublisher(3));
});

describe('mappingOperator', () => {
  function lengthOf(word: string) {
    if (word === '') throw new RangeError('no word');
    return word.length;
  }

  test('rules 1.1 and 1.5: transforms the requested values, and completes', () => {
    const values = someWords(3);
    const subscriber = drive(mappingOperator(Flux.fromIterable(values), lengthOf), [2]);
    expectSignals(subscriber, nexts(values[0].length, values[1].length), 'after a request for 2');
    subscriber.request(2);
    expectSignals(subscriber, [...nexts(...values.map(lengthOf)), 'onComplete']);
  });

  test('rules 1.4 and 2.13: turns an exception into an error signal, and cancels the source', () => {
    const source = new PuppetPublisher<string>();
    const subscriber = drive(mappingOperator(source, lengthOf), [5]);
    expect(() => source.subscriber.onNext(''), 'your onNext').not.toThrow();
    expectSignals(subscriber, ['onError(RangeError)']);
    expect(source.subscription.cancelled, 'the source is cancelled').toBe(true);
  });

  test('rules 1.7 and 2.8: passes on nothing after that error, and starts the next subscriber afresh', () => {
    const source = new PuppetPublisher<string>();
    const publisher = mappingOperator(source, lengthOf);
    for (const ending of ['onComplete', 'onError'] as const) {
      const subscriber = drive(publisher, [5]);
      for (const word of ['tea', '', 'late']) source.subscriber.onNext(word);
      source.subscriber[ending](new Error('late'));
      expectSignals(subscriber, ['onNext(3)', 'onError(RangeError)'], `after a late value and ${ending}`);
    }
  });

  passesThrough<string>((source) => mappingOperator(source, lengthOf));
});

describe('changesOperator', () => {
  test('rules 1.1 and 3.8: meets each request exactly, however many values it drops', () => {
    const other = faker.number.int({ min: 1, max: 99 });
    const subscriber = drive(changesOperator(Flux.just(0, 0, 0, other, other, 0, 100, 100)), [2]);
    expectSignals(subscriber, nexts(0, other), 'after a request for 2');
    subscriber.request(1);
    expectSignals(subscriber, nexts(0, other, 0), 'after a request for 1 more');
    subscriber.request(2);
    expectSignals(subscriber, [...nexts(0, other, 0, 100), 'onComplete']);
  });

  test('rule 1.10: starts each subscriber afresh', () => {
    const publisher = changesOperator(Flux.just(7, 7, 8, 7));
    for (const which of ['first', 'second']) {
      expectSignals(drive(publisher, [Infinity]), [...nexts(7, 8, 7), 'onComplete'], `the ${which} subscriber`);
    }
  });

  test("rule 1.10: compares a value with the same subscriber's value before it", () => {
    const publisher = changesOperator(Flux.just(7, 8, 7, 9));
    const first = drive(publisher, [2]);
    drive(publisher, [1]);
    first.request(1);
    expectSignals(first, nexts(7, 8, 7), 'the first of two overlapping subscribers');
  });

  passesThrough(changesOperator);
});

describe('footerOperator', () => {
  test('rule 1.1: holds the footer until it is requested', () => {
    const [one, two, footer] = someWords(3);
    const subscriber = drive(footerOperator(Flux.just(one, two), footer), [2]);
    expectSignals(subscriber, nexts(one, two), 'after a request for 2');
    subscriber.request(1);
    expectSignals(subscriber, [...nexts(one, two, footer), 'onComplete'], 'after a request for 1 more');
  });

  test('rules 3.8 and 1.10: sends each subscriber the footer at once if there is demand to spare', () => {
    const publisher = footerOperator(Flux.just('tea', 'jam'), 'end');
    for (const requests of [[Infinity], [1, 2]]) {
      expectSignals(
        drive(publisher, requests),
        [...nexts('tea', 'jam', 'end'), 'onComplete'],
        `after requesting ${requests.join(', ')}`,
      );
    }
    expectSignals(drive(publisher, [2]), nexts('tea', 'jam'), 'a later subscriber that requests 2');
  });

  test('rules 1.7 and 3.2: sends it once to a subscriber that requests inside onNext', () => {
    let requests = 0;
    const subscriber = drive(
      footerOperator(Flux.empty(), 'end'),
      [1, 1],
      (subscription) => requests++ < 2 && subscription.request(1),
    );
    expectSignals(subscriber, ['onNext(end)', 'onComplete']);
  });

  test('rules 1.8 and 3.6: sends no footer after a cancel', () => {
    const subscriber = drive(footerOperator(Flux.just('tea'), 'end'), [1]);
    subscriber.cancel();
    subscriber.request(1);
    expectSignals(subscriber, ['onNext(tea)']);
  });

  test('rules 1.8 and 2.8: sends no footer when the source completes after a cancel', () => {
    const source = new PuppetPublisher<string>();
    const subscriber = drive(footerOperator(source, 'end'), [1]);
    subscriber.cancel();
    source.subscriber.onComplete();
    expect(subscriber.signals, 'signals').not.toContain('onNext(end)');
  });

  passesThrough<string>((source) => footerOperator(source, 'end'));
});
