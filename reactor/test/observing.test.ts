import { afterEach, describe, expect, test, vi } from 'vitest';
import { Context, Duration, Flux, Hooks, Level, Loggers, Mono, Scannable, SignalType } from '../index.ts';

/** Collects what is printed, without the class names in `onSubscribe(…)`. */
function printed() {
  const lines = [];
  vi.spyOn(console, 'log').mockImplementation((line) =>
    lines.push(String(line).replace(/(?<=onSubscribe.*)\w+\)$/, '…)')),
  );
  return lines;
}

function failureOf(publisher) {
  let failure;
  publisher.subscribe(null, (error) => (failure = error));
  return failure;
}

function explode() {
  throw new Error('bad');
}

afterEach(() => {
  vi.restoreAllMocks();
  Hooks.resetOnOperatorDebug();
  Loggers.resetLoggerFactory();
});

describe('log', () => {
  test('prints a fuseable source as Reactor does', () => {
    const lines = printed();
    Mono.just(1).log().subscribe(console.log);
    expect(lines).toEqual([
      '[ INFO] (main) | onSubscribe([Synchronous Fuseable] …)',
      '[ INFO] (main) | request(unbounded)',
      '[ INFO] (main) | onNext(1)',
      '1',
      '[ INFO] (main) | onComplete()',
    ]);
  });

  test('prints the thread of each signal', async () => {
    const lines = printed();
    await Mono.just('one').delayElement(Duration.ofMillis(1)).log().block();
    expect(lines).toEqual([
      '[ INFO] (main) onSubscribe([Fuseable] …)',
      '[ INFO] (main) request(unbounded)',
      '[ INFO] (parallel-1) onNext(one)',
      '[ INFO] (parallel-1) onComplete()',
    ]);
  });

  test('prints only the chosen signals, at the chosen level', () => {
    const lines = printed();
    Flux.range(1, 5).log('shop', Level.WARNING, SignalType.REQUEST, SignalType.CANCEL).take(2).subscribe();
    Flux.range(1, 5).log('shop', Level.FINE).subscribe();
    expect(lines).toEqual(['[ WARN] (main) | request(2)', '[ WARN] (main) | cancel()']);
  });

  test('prints an error with its stack and traceback', () => {
    const lines = printed();
    failureOf(Flux.error(new TypeError('down')).checkpoint('prices').hide().log());
    expect(lines[2]).toBe('[ERROR] (main) onError(TypeError: down)');
    expect(lines[3]).toMatch(/^\[ERROR] \(main\) {2}- TypeError: down\n\s+at [^]*checkpoint ⇢ prices$/);
  });

  test('hands the category to a custom logger, and can show its own line', () => {
    const info = vi.fn();
    Loggers.useCustomLoggers((category) => ({ ...console, info: (line) => info(`${category} ${line}`) }));
    Mono.just(1).log('shop', Level.INFO, true, SignalType.ON_NEXT).subscribe();
    expect(info.mock.calls).toEqual([[expect.stringMatching(/^shop \| onNext\(1\) Mono.log ⇢ at .*observing.test/)]]);
  });

  const hidden = Flux.range(1, 2).hide();
  test.for([
    ['| onSubscribe([Fuseable] …)', 'range.map', Flux.range(1, 2).map(String)],
    ['| onSubscribe([Fuseable] …)', 'fromCallable.map', Mono.fromCallable(() => 1).map(String)],
    ['| onSubscribe([Fuseable] …)', 'Mono.flatMap', hidden.next().flatMap(Mono.just)],
    ['| onSubscribe([Fuseable] …)', 'share', hidden.share()],
    ['| onSubscribe([Fuseable] …)', 'contextWrite', hidden.contextWrite(Context.empty())],
    ['| onSubscribe([Fuseable] …)', 'checkpoint', hidden.checkpoint('here')],
    ['| onSubscribe([Fuseable] …)', 'using', Flux.using(Object, () => hidden, Object)],
    ['| onSubscribe([Fuseable] …)', 'collectList', hidden.collectList()],
    ['| onSubscribe([Fuseable] …)', 'count', hidden.count()],
    ['| onSubscribe([Fuseable] …)', 'elementAt', hidden.elementAt(0)],
    ['| onSubscribe([Fuseable] …)', 'last', hidden.last()],
    ['| onSubscribe([Fuseable] …)', 'reduce', hidden.reduce(Math.max)],
    ['| onSubscribe([Fuseable] …)', 'any', hidden.any(Boolean)],
    ['onSubscribe([Fuseable] …)', 'empty', Flux.empty()],
    ['onSubscribe(…)', 'hide.map', hidden.map(String)],
    ['onSubscribe(…)', 'next', hidden.next()],
    ['onSubscribe(…)', 'doFinally', Flux.range(1, 2).doFinally(String)],
  ])('shows %s after %s', ([line, , publisher]) => {
    const lines = printed();
    publisher.log().subscribe();
    expect(lines[0]).toBe(`[ INFO] (main) ${line}`);
  });
});

describe('tracebacks', () => {
  test('checkpoints add to the stack of the same error, once each', () => {
    const error = new Error('down');
    expect(failureOf(Flux.error(error).checkpoint('one').retry(3).checkpoint())).toBe(error);
    expect(error.message).toBe('down');
    expect(error.stack.split('site(s):\n')[1]).toMatch(
      /^\t\*_+checkpoint ⇢ one\n\t\|_ checkpoint\(\) ⇢ at .*observing.test.*$/,
    );
  });

  test('a frozen error passes untouched', () => {
    const error = Object.freeze(new Error('down'));
    expect(failureOf(Mono.error(error).checkpoint())).toBe(error);
  });

  test('onOperatorDebug lists the operators from the failing one down, until it is reset', () => {
    Hooks.onOperatorDebug();
    const traced = Flux.range(1, 2).map(explode).filter(Boolean).collectList();
    Hooks.resetOnOperatorDebug();
    const sites = [...failureOf(traced.hide()).stack.matchAll(/(\w+) ⇢ at .*observing.test/g)];
    expect(sites.map(([, operator]) => operator)).toEqual(['map', 'filter', 'collectList']);
  });
});

describe('tap', () => {
  function recorder(events) {
    const record = (_, name) => (detail) => (events.push(name), name === 'addToContext' ? detail : undefined);
    return () => new Proxy({}, { get: record });
  }

  test.for([
    [(flux) => flux, 'doOnNext doOnNext doOnComplete doAfterComplete doFinally'],
    [(flux) => flux.take(1), 'doOnNext doOnCancel doFinally'],
  ])('tells the listener of each event in order', ([below, ending]) => {
    const events = [];
    below(Flux.just(1, 2).tap(recorder(events))).subscribe();
    expect(events.join(' ')).toBe(`doFirst addToContext doOnSubscription doOnRequest ${ending}`);
  });

  test('a listener that throws fails the sequence and hears nothing more', () => {
    const listener = { doOnNext: explode, handleListenerError: vi.fn(), doFinally: vi.fn() };
    const failure = failureOf(Flux.just(1, 2).tap(() => listener));
    expect(listener.handleListenerError.mock.calls).toEqual([[failure]]);
    expect(listener.doFinally).not.toHaveBeenCalled();
  });

  test('a factory reads the name and tags above it', () => {
    const seen = [];
    const factory = {
      initializePublisherState: (source) => Scannable.from(source),
      createListener: (_, __, labels) => ({ doFirst: () => seen.push(labels.name(), labels.tags()) }),
    };
    Flux.just(1).name('old').tag('a', '1').name('prices').map(String).tag('b', '2').tap(factory).subscribe();
    expect(seen).toEqual(['prices', Object.entries({ a: '1', b: '2' })]);
  });
});

describe('doOnSubscribe', () => {
  test.for([0, -1, 1.5])('request(%s) cancels and fails by rule 3.9', (count) => {
    const cancelled = vi.fn();
    const source = Flux.never().doOnCancel(cancelled);
    expect(failureOf(source.doOnSubscribe((it) => it.request(count))).message).toMatch(/^Spec. Rule 3.9/);
    expect(cancelled).toHaveBeenCalledOnce();
  });

  test('a request inside the callback does not overtake onSubscribe', () => {
    const seen = [];
    Flux.range(1, 3)
      .doOnSubscribe((it) => it.request(1))
      .subscribe({
        onSubscribe: () => seen.push('subscribed'),
        onNext: (n) => seen.push(n),
        onError() {},
        onComplete() {},
      });
    expect(seen).toEqual(['subscribed', 1]);
  });
});

test('discard hooks see their own class, the upper one first', () => {
  const seen = [];
  Flux.just(1, 'a')
    .filter(() => false)
    .doOnDiscard(String, (value) => seen.push(`string ${value}`))
    .doOnDiscard(Object, (value) => seen.push(`any ${value}`))
    .subscribe();
  expect(seen).toEqual(['any 1', 'string a', 'any a']);
});

test('contextWrite names the fix for a plain object and for a missing return', () => {
  expect(() => Mono.just(1).contextWrite({ user: 'ada' })).toThrow(/Context.of/);
  expect(failureOf(Mono.just(1).contextWrite(() => {})).message).toMatch(/Return context.put/);
});
