import { Duration, Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { faker, pretendMono, sleep } from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import { backup, cached, download, nameOrGuest, pageSize, route, slowName, ticket } from './exercise.ts';

describe('ticket', () => {
  test('gives each subscriber the next number', async () => {
    const first = faker.number.int({ min: 1, max: 500 });
    let next = first;
    const mono = ticket(() => next++);
    await StepVerifier.create(mono).expectNext(first).verifyComplete();
    await StepVerifier.create(mono)
      .expectNext(first + 1)
      .verifyComplete();
  });

  test('takes no number until someone subscribes', () => {
    const dispenser = vi.fn(() => 1);
    ticket(dispenser);
    expect(dispenser.mock.calls.length, 'numbers taken during assembly').toBe(0);
  });
});

describe('cached', () => {
  test('emits what the cache holds at each subscription', async () => {
    const cache = new Map([['dish', 'stale']]);
    const mono = cached(cache, 'dish');
    for (const dish of [faker.food.dish(), faker.food.fruit()]) {
      cache.set('dish', dish);
      await StepVerifier.create(mono).expectNext(dish).verifyComplete();
    }
  });

  test('is empty when the entry has gone by then', async () => {
    const cache = new Map(Object.entries({ dish: 'soup', drink: 'tea' }));
    const mono = cached(cache, 'drink');
    cache.delete('drink');
    await StepVerifier.create(mono).verifyComplete();
  });

  test('finds an entry that was added after assembly, even an empty string', async () => {
    const cache = new Map<string, string>();
    const mono = cached(cache, 'note');
    cache.set('note', '');
    await StepVerifier.create(mono).expectNext('').verifyComplete();
  });
});

describe('pageSize', () => {
  test('reads valid settings', async () => {
    for (const size of [5, faker.number.int({ min: 21, max: 200 })]) {
      await StepVerifier.create(pageSize(`{ "pageSize": ${size} }`))
        .expectNext(size)
        .verifyComplete();
    }
  });

  test('gives 20 for settings that are not JSON', async () => {
    await StepVerifier.create(pageSize('pageSize = 50')).expectNext(20).verifyComplete();
  });
});

describe('slowName', () => {
  test('emits a full name when the effort is over', async () => {
    for (const seconds of [1, faker.number.int({ min: 2, max: 9 })]) {
      await StepVerifier.withVirtualTime(() => slowName(Duration.ofSeconds(seconds)))
        .expectSubscription()
        .expectNoEvent(Duration.ofSeconds(seconds))
        .assertNext((name) => expect(name).toMatch(/\S \S/))
        .verifyComplete();
    }
  });

  test('starts afresh for each subscriber, and not before', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const mono = slowName(Duration.ofSeconds(3));
    expect(clock.getScheduledTaskCount(), 'waits begun during assembly').toBe(0);

    const names = new Set();
    for (let subscriber = 0; subscriber < 4; subscriber++) mono.subscribe((name) => names.add(name));
    await clock.advanceTimeBy(Duration.ofSeconds(3));
    expect(names.size, 'different names among four subscribers').toBeGreaterThan(1);
  });
});

describe('backup', () => {
  test('completes with no value when the job has finished', async () => {
    const takes = Duration.ofSeconds(faker.number.int({ min: 2, max: 60 }));
    await StepVerifier.withVirtualTime(() => backup(() => sleep(takes).then(() => 4096)))
      .expectSubscription()
      .expectNoEvent(takes)
      .verifyComplete();
  });

  test('fails when the job does', async () => {
    await StepVerifier.create(backup(() => Promise.reject(new Error('disk full')))).verifyErrorMessage('disk full');
  });

  test('runs the job once for each subscriber, and not before', async () => {
    const job = vi.fn(async () => 0);
    const mono = backup(job);
    expect(job.mock.calls.length, 'jobs run during assembly').toBe(0);
    await mono.block();
    await mono.block();
    expect(job.mock.calls.length, 'jobs run for two subscribers').toBe(2);
  });
});

describe('download', () => {
  test('sends one request for each subscriber, and none before', async () => {
    const url = faker.system.filePath();
    let requests = 0;
    const mono = download(async (address) => `${address}, version ${++requests}`, url);
    expect(requests, 'requests sent during assembly').toBe(0);
    await StepVerifier.create(mono).expectNext(`${url}, version 1`).verifyComplete();
    await StepVerifier.create(mono).expectNext(`${url}, version 2`).verifyComplete();
  });

  test('fails when the request does', async () => {
    const mono = download((url) => Promise.reject(new Error(`${url} not found`)), '/menu');
    await StepVerifier.create(mono).verifyErrorMessage('/menu not found');
  });
});

describe('route', () => {
  test('chooses at each subscription, and leaves the other server alone', async () => {
    const [fromMain, fromStandby] = [`main: ${faker.word.noun()}`, `standby: ${faker.word.noun()}`];
    const main = pretendMono(() => Mono.just(fromMain));
    const standby = pretendMono(() => Mono.just(fromStandby));
    let healthy = true;
    const mono = route(() => healthy, main(), standby());

    await StepVerifier.create(mono).expectNext(fromMain).verifyComplete();
    healthy = false;
    await StepVerifier.create(mono).expectNext(fromStandby).verifyComplete();
    expect([main.calls.length, standby.calls.length], 'calls to main and standby').toEqual([1, 1]);
  });

  test('ends as the chosen server does', async () => {
    const standby = Mono.just('standby');
    await StepVerifier.create(route(() => true, Mono.empty(), standby)).verifyComplete();
    await StepVerifier.create(route(() => true, Mono.error(new Error('busy')), standby)).verifyErrorMessage('busy');
  });

  test('passes a cancellation on to the chosen server', async () => {
    const main = pretendMono(() => Mono.never<string>());
    await StepVerifier.withVirtualTime(() => route(() => true, main(), Mono.never()))
      .expectSubscription()
      .thenAwait(Duration.ofSeconds(1))
      .thenCancel()
      .verify();
    expect(
      main.calls.map((call) => call.outcome),
      'what became of the call',
    ).toEqual(['cancelled']);
  });
});

describe('nameOrGuest', () => {
  test('resolves with the name, subscribing once', async () => {
    const name = faker.person.fullName();
    const user = pretendMono(() => Mono.fromSupplier(async () => name));
    expect(await nameOrGuest(user())).toBe(name);
    expect(user.calls.length, 'subscriptions to the user').toBe(1);
  });

  test('resolves with Guest when there is none', async () => {
    expect(await nameOrGuest(Mono.empty())).toBe('Guest');
  });

  test('takes an empty string for a name', async () => {
    expect(await nameOrGuest(Mono.just(''))).toBe('');
  });

  test('rejects when the Mono fails', async () => {
    await expect(nameOrGuest(Mono.error(new Error('signed out')))).rejects.toThrow('signed out');
  });
});
