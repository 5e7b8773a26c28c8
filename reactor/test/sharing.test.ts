import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, expectTypeOf, test } from 'vitest';
import { Duration, EmissionError, Flux, FluxSink, Hooks, Mono, Schedulers, Sinks } from '../index.ts';
import { realClock } from '../schedulers/real-clock.ts';

const { FAIL_FAST } = Sinks.EmitFailureHandler;
const MILLION = 1_000_000;

/** Subscribes with a first request of `demand`, and asks for `refill` more after each value. */
function listen(publisher, demand = Infinity, refill = 0) {
  const listener = { seen: [], subscription: undefined };
  publisher.subscribe({
    onSubscribe(subscription) {
      listener.subscription = subscription;
      if (demand > 0) subscription.request(demand);
    },
    onNext(value) {
      listener.seen.push(value);
      if (refill > 0) listener.subscription.request(refill);
    },
    onError: (error) => listener.seen.push(error.name),
    onComplete: () => listener.seen.push('complete'),
  });
  return listener;
}

afterEach(() => {
  Hooks.resetOnErrorDropped();
  Hooks.resetOnNextDropped();
});

describe('sinks', () => {
  test('a bounded unicast sink refuses with tryEmitNext, and fails with emitNext', () => {
    let ends = 0;
    const sink: Sinks.Many<number> = Sinks.many()
      .unicast()
      .onBackpressureBuffer(2, () => ends++);
    expect([1, 2, 3].map((n) => sink.tryEmitNext(n))).toEqual(['OK', 'OK', 'FAIL_ZERO_SUBSCRIBER']);
    const { seen, subscription } = listen(sink.asFlux(), 0);
    expect(sink.tryEmitNext(4)).toBe(Sinks.EmitResult.FAIL_OVERFLOW);
    sink.emitNext(5, FAIL_FAST);
    subscription.request(9);
    subscription.cancel();
    expect(seen).toEqual([1, 2, 'OverflowError']);
    expect(ends).toBe(1);
    expect(listen(sink.asFlux()).seen).toEqual(['IllegalStateError']);
  });

  test('a failure handler can make room and try again', () => {
    const sink = Sinks.many().multicast().directBestEffort();
    const { seen, subscription } = listen(sink.asFlux(), 0);
    sink.emitNext('tea', (type, result) => (seen.push(type, result), subscription.request(1), true));
    expect(seen).toEqual(['onNext', 'FAIL_OVERFLOW', 'tea']);
  });

  test('what is emitted after the ending goes to the hooks', () => {
    const dropped = [];
    Hooks.onNextDropped((value) => dropped.push(value));
    Hooks.onErrorDropped((error) => dropped.push(error.message));
    const sink = Sinks.one<number>();
    sink.emitValue(0, FAIL_FAST);
    sink.emitValue(1, FAIL_FAST);
    sink.emitError(new Error('late'), FAIL_FAST);
    expect(dropped).toEqual([1, 'late']);
    expect(listen(sink.asMono()).seen).toEqual([0, 'complete']);
    expect(() => Sinks.orThrow(sink.tryEmitEmpty())).toThrow(EmissionError);
  });

  test('a subscriber may feed the sink that it reads, a million times over', () => {
    const { unicast, multicast, replay } = Sinks.many();
    for (const sink of [unicast().onBackpressureBuffer(), multicast().onBackpressureBuffer(), replay().latest()]) {
      let last = 0;
      sink.asFlux().subscribe((n: number) => (last = n) < MILLION && sink.tryEmitNext(n + 1));
      sink.tryEmitNext(1);
      expect(last).toBe(MILLION);
    }
  });
});

describe('shared publishers', () => {
  const numbers = Flux.range(1, MILLION).hide();
  test.for([
    ['share', numbers.share()],
    ['cache', numbers.cache(1)],
    ['publish', numbers.publish((shared) => shared)],
    ['generate', Flux.generate((sink) => sink.next(1)).take(MILLION)],
    ['create', Flux.create((sink) => sink.onRequest(() => sink.next(1))).take(MILLION)],
  ])('%s serves a million single requests', ([, publisher]) => {
    expect(listen(publisher, 1, 1).seen.length).toBe(MILLION + 1);
  });

  test('30,000 subscribers can each request in turn', () => {
    for (const hot of [Flux.range(1, 3).publish(), Flux.range(1, 3).replay(1)]) {
      const listeners = Array.from({ length: 30_000 }, () => listen(hot, 0));
      hot.connect();
      for (let round = 0; round < 3; round++) for (const { subscription } of listeners) subscription.request(1);
      expect(listeners.every(({ seen }) => seen.join() === '1,2,3,complete')).toBe(true);
    }
  }, 30_000);

  test('a subscriber that has cancelled is not kept in memory', async () => {
    setFlagsFromString('--expose-gc');
    const never = Flux.never();
    const hot = [never.share(), never.cache(), Mono.never().cache(), Sinks.many().replay().all().asFlux()];
    const visitors = hot.map((publisher) => {
      publisher.subscribe();
      const visitor = publisher.subscribe();
      visitor.dispose();
      return new WeakRef(visitor);
    });
    await new Promise((resolve) => setImmediate(resolve));
    runInNewContext('gc')();
    expect(visitors.filter((visitor) => visitor.deref())).toEqual([]);
    expect(hot).toHaveLength(visitors.length);
  });

  test('a cache in real time expires by the clock, with no timer to keep Node alive', () => {
    let now = 0;
    let calls = 0;
    const scheduler = Object.assign(Schedulers.newSingle('cache'), { now: () => now });
    const cached = Mono.fromCallable(() => ++calls).cache(Duration.ofSeconds(1), scheduler);
    const valueAt = (time) => ((now = time), listen(cached).seen[0]);
    expect([0, 999, 1000, 1999].map(valueAt)).toEqual([1, 1, 2, 2]);
    expect(realClock.pending).toBe(0);
  });
});

describe('create and generate', () => {
  test('the rejection of an async producer fails the sequence', async () => {
    const failing = Mono.create(() => Promise.reject(new Error('offline')));
    await expect(failing.block()).rejects.toThrow('offline');
  });

  test('nothing is emitted after a cancel', () => {
    let sink;
    const { seen, subscription } = listen(Flux.create((given) => (sink = given), FluxSink.OverflowStrategy.DROP));
    sink.next(1);
    subscription.cancel();
    sink.next(2).complete();
    expect(seen).toEqual([1]);
  });

  test('a missing value fails the sequence', () => {
    expect(listen(Flux.generate((sink) => sink.next(null))).seen).toEqual(['NullPointerError']);
    expect(listen(Flux.create((sink) => sink.next(undefined))).seen).toEqual(['NullPointerError']);
  });

  test('the element type follows from the state', () => {
    const counting = Flux.generate<number>(
      () => 1,
      (n, sink) => (sink.next(n), n + 1),
    );
    expectTypeOf(counting).toEqualTypeOf<Flux<number>>();
    expect(listen(counting, 2).seen).toEqual([1, 2]);
  });
});

test.for([
  [() => Mono.just(1).cache(500 as never), /cache needs a Duration.*ofMillis\(500\)/],
  [() => Flux.just(1).cache(2, 500 as never), /cache needs a Duration/],
  [() => Flux.just(1).replay(-1), /replay: the history size/],
  [() => Flux.just(1).publish(0), /publish: prefetch/],
  [() => Flux.just(1).publish().refCount(0), /refCount: minSubscribers/],
  [() => Flux.create(() => {}, 'drop' as never), /FluxSink.OverflowStrategy.DROP/],
  [() => Sinks.many().replay().limit(0), /limit: the history size/],
  [() => Sinks.many().replay().all().tryEmitNext(null), /tryEmitNext: null/],
  [() => Sinks.one().emitValue(1, undefined), /FAIL_FAST/],
] as const)('bad input is refused by name (%#)', ([call, message]) => {
  expect(call).toThrow(message);
});
