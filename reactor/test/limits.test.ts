import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { Duration, Flux, Mono, Schedulers } from '../index.ts';

// Several times what the stack would hold, at one frame for each.
const MANY = 50_000;
const HOUR = Duration.ofHours(1);
const never = Flux.never();
const same = (value) => value;
const one = (value) => Mono.just(value).hide();
const upToMany = (n) => (n < MANY - 1 ? one(n + 1) : Mono.empty());

describe('one-by-one requests keep the stack flat', () => {
  test.each([
    (all) => all.bufferUntilChanged(),
    (all) => all.buffer(2, 1),
    (all) => all.bufferTimeout(1, HOUR, true),
    (all) => all.window(1).concatMap(same),
    (all) => all.windowUntilChanged().concatMap(same),
    (all) => all.groupBy((n) => n % 3).flatMap(same),
    (all) => all.filterWhen(() => one(true)),
    (all) => all.delayUntil(one),
    (all) => all.switchOnFirst((_, rest) => rest),
    (all) => all.take(1).expand(upToMany),
    (all) => all.take(1).expandDeep(upToMany),
    (all) => all.takeLast(MANY),
    (all) => all.materialize().dematerialize(),
    (all) => all.timeout(never, () => never),
    (all) => all.delaySubscription(one(1)),
    (all) => all.onBackpressureBuffer(),
    (all) => all.publish(same),
    (all) => all.cache(),
    (all) => all.publishOn(Schedulers.immediate()),
    (all) => all.subscribeOn(Schedulers.immediate()),
    (all) => all.parallel(3).sequential(),
    (all) => Flux.usingWhen(one(1), () => all, one),
  ])('%s', (apply) => {
    const ending = vi.fn();
    let subscription;
    let count = 0;
    apply(Flux.range(0, MANY).hide()).subscribe({
      onSubscribe: (given) => (subscription = given).request(1),
      onNext: () => (count++, subscription.request(1)),
      onError: ending,
      onComplete: ending,
    });
    expect([count, ending.mock.calls]).toEqual([MANY, [[]]]);
  });
});

test('Node exits once timed pipelines have finished or been cancelled', () => {
  const program = fileURLToPath(new URL('timed-pipelines.ts', import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, ['--import', 'tsx', program], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect({ stdout, status }).toEqual({ stdout: 'done\n', status: 0 });
});
