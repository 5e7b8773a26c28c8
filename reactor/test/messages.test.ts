import { describe, expect, test, vi } from 'vitest';
import { Duration, Flux, Mono, Schedulers } from '../index.ts';
import { watch } from './watching.ts';

describe('timeout', () => {
  const named = Flux.never().name('prices');

  test.each([
    ['a name', named, " in 'prices'"],
    ['a name further up', named.map(String).switchIfEmpty(Flux.empty()).retry().share(), " in 'prices'"],
    ['a name above a scheduler', named.subscribeOn(Schedulers.immediate()), " in 'prices'"],
    ['a name above a checkpoint', named.checkpoint('here'), " in 'prices'"],
    ['a checkpoint', Flux.never().checkpoint('here'), ` in 'checkpoint("here")'`],
    ['a checkpoint further up', Flux.never().checkpoint('here').map(String), ''],
    ['no name', Mono.never(), ''],
  ])('describes a source with %s', async (_, source, where) => {
    await expect(Flux.from(source.timeout(Duration.ofMillis(1))).blockLast()).rejects.toThrow(
      `Did not observe any item or terminal signal within 1ms${where} (and no fallback has been configured)`,
    );
  });
});

test('repeatWhenEmpty names itself when its companion is wrong', () => {
  expect(() => Mono.empty().repeatWhenEmpty()).toThrow(/^repeatWhenEmpty: the companion must be a function/);
  expect(watch(Mono.empty().repeatWhenEmpty(() => 3)).error.message).toMatch(/^repeatWhenEmpty needs a Publisher/);
});

describe('a CompositeError', () => {
  const failing = (count) => Flux.range(1, count).flatMapDelayError((n) => Mono.error(new TypeError(`no ${n}`)), 4, 4);

  test('shows its errors in its stack, before any traceback', () => {
    const { error } = watch(failing(2).checkpoint('here'));
    expect(error.message).toBe('Multiple exceptions');
    expect(error.stack).toMatch(/Suppressed: TypeError: no 1\n\t +at .*Suppressed: TypeError: no 2\n.*⇢ here/s);
  });

  test('counts those that it does not show', () => {
    const { error } = watch(failing(25));
    expect(error.errors).toHaveLength(25);
    expect(error.stack).toMatch(/no 10\n.*Suppressed: 15 more/s);
    expect(error.stack).not.toContain('no 11');
  });

  test('shows its errors when it is dropped', () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    failing(2).subscribe();
    const [[text]] = printed.mock.calls;
    printed.mockRestore();
    expect(text).toContain('Suppressed: TypeError: no 2');
  });

  test('does not change once it has been signalled', () => {
    const { error } = watch(failing(2));
    const later = watch(Flux.concatDelayError(Flux.error(error), Flux.error(new Error('third'))));
    expect([error.errors.length, later.error.errors.length]).toEqual([2, 3]);
  });
});
