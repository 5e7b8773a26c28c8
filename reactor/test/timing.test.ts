import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { Duration, Flux, Mono, RejectedExecutionError, Schedulers, TimeoutError } from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';

const ms = Duration.ofMillis;

describe('in real time', () => {
  test('a delayed value arrives on the given scheduler', async () => {
    const scheduler = Schedulers.newSingle('clock');
    const thread = Mono.just('one')
      .delayElement(ms(1), scheduler)
      .map(() => Schedulers.currentThreadName());
    expect(await thread.block()).toBe('clock-1');
    scheduler.dispose();
  });

  test('the parallel scheduler is the default', async () => {
    expect(
      await Mono.delay(ms(1))
        .map(() => Schedulers.currentThreadName())
        .block(),
    ).toMatch(/^parallel-\d$/);
  });

  test.for([
    Mono.delay(ms(1), Schedulers.immediate()),
    Flux.interval(ms(1), Schedulers.immediate()),
    Flux.just(1).delayElements(ms(1), Schedulers.immediate()),
    Flux.just(1).delaySequence(ms(1), Schedulers.immediate()),
    Flux.never().timeout(ms(1), Schedulers.immediate()),
    Flux.just(1).bufferTimeout(2, ms(1), Schedulers.immediate()),
    Flux.just(1).bufferTimeout(2, ms(1), Schedulers.immediate(), true),
    Flux.just(1).windowTimeout(2, ms(1), Schedulers.immediate()),
    Flux.just(1).windowTimeout(2, ms(1), Schedulers.immediate(), true),
  ])('a scheduler that cannot keep time fails the sequence (%#)', async (publisher) => {
    await expect(Flux.from(publisher).blockLast()).rejects.toThrow(RejectedExecutionError);
  });
});

describe('in virtual time', () => {
  let clock;
  beforeEach(() => void (clock = VirtualTimeScheduler.getOrSet()));
  afterEach(() => VirtualTimeScheduler.reset());

  async function errorOf(publisher) {
    let failure;
    publisher.subscribe(null, (error) => (failure = error));
    await clock.advanceTimeBy(Duration.ofMinutes(1));
    return failure;
  }

  test('timeout says how long it waited', async () => {
    const error = await errorOf(Mono.never().timeout(ms(250)));
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error.message).toMatch(/^Did not observe any item or terminal signal within 250ms/);
  });

  test('interval names the tick that nobody requested', async () => {
    const error = await errorOf(Flux.interval(ms(10)).concatMap(() => Mono.delay(ms(100))));
    expect(error.message).toMatch(/^Could not emit tick 1 due to lack of requests/);
  });

  test('bufferTimeout points to fair backpressure when it overflows', async () => {
    const batches = Flux.interval(ms(70)).take(12).bufferTimeout(5, ms(100));
    const error = await errorOf(batches.concatMap(() => Mono.delay(ms(1000))));
    expect(error.message).toMatch(/^Could not emit buffer due to lack of requests.*fair backpressure/);
  });

  test('a provider that returns no publisher is named', async () => {
    expect((await errorOf(Mono.just(1).delayUntil(() => undefined))).message).toMatch(/^delayUntil needs a Publisher/);
    expect((await errorOf(Flux.just(1).sampleTimeout(() => 5))).message).toMatch(/^sampleTimeout needs a Publisher/);
  });

  test('sample keeps its last value until it is requested', () => {
    const seen = [];
    let subscription;
    Flux.just(1, 2)
      .sample(ms(100))
      .subscribe({
        onSubscribe: (given) => (subscription = given),
        onNext: (value) => seen.push(value),
        onError: (error) => seen.push(error),
        onComplete: () => seen.push('complete'),
      });
    expect(seen).toEqual([]);
    subscription.request(1);
    expect(seen).toEqual([2, 'complete']);
  });
});

describe('after cancel', () => {
  const hour = Duration.ofHours(1);
  const read = (windows) => windows.flatMap((window) => window);
  const stages = {
    delayElements: (source) => source.delayElements(hour),
    delaySequence: (source) => source.delaySequence(hour),
    delaySubscription: (source) => source.delaySubscription(hour),
    timeout: (source) => source.timeout(hour),
    sample: (source) => source.sample(hour),
    sampleFirst: (source) => source.sampleFirst(hour),
    sampleTimeout: (source) => source.sampleTimeout(() => Mono.delay(hour)),
    buffer: (source) => source.buffer(hour),
    'overlapping buffer': (source) => source.buffer(hour, Duration.ofMinutes(7)),
    bufferTimeout: (source) => source.bufferTimeout(9, hour),
    'fair bufferTimeout': (source) => source.bufferTimeout(9, hour, true),
    window: (source) => read(source.window(hour)),
    'overlapping window': (source) => read(source.window(hour, Duration.ofMinutes(7))),
    windowTimeout: (source) => read(source.windowTimeout(9, hour)),
    'fair windowTimeout': (source) => read(source.windowTimeout(9, hour, true)),
  };

  const activeTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

  test.for(Object.keys(stages))('%s leaves no timer that keeps Node alive', async (name) => {
    const running = stages[name](Flux.interval(hour).startWith(-1)).subscribe();
    await Mono.delay(ms(2)).block();
    await new Promise((resolve) => setImmediate(resolve));
    // All pending tasks share one system timer, which goes with the last of them.
    const whileRunning = activeTimers();
    running.dispose();
    expect(activeTimers()).toBe(whileRunning - 1);
  });
});

test.for([
  ['delay', () => Mono.delay(500)],
  ['interval', () => Flux.interval(500)],
  ['interval', () => Flux.interval(ms(1), 500)],
  ['delayElement', () => Mono.just(1).delayElement(500)],
  ['delayElements', () => Flux.just(1).delayElements(500)],
  ['delaySubscription', () => Flux.just(1).delaySubscription(500)],
  ['timeout', () => Mono.just(1).timeout(500)],
  ['sample', () => Flux.just(1).sample(500)],
  ['sampleFirst', () => Flux.just(1).sampleFirst(500)],
  ['bufferTimeout', () => Flux.just(1).bufferTimeout(2, 500)],
  ['window', () => Flux.just(1).window(ms(1), 500)],
])('%s refuses a bare number for a duration', ([operator, assemble]) => {
  expect(assemble).toThrow(`${operator} needs a Duration, but got 500. Write Duration.ofMillis(500).`);
});
