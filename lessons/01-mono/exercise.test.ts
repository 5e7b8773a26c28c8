import { Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { after, faker, playOut } from 'fluxlings/util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { badge, display, findUser, greeting, inCents, loyaltyPoints, refusal, withDelivery } from './exercise.ts';

describe('greeting', () => {
  test('greets whoever it is given', async () => {
    for (const name of [faker.person.firstName(), faker.person.fullName()]) {
      await StepVerifier.create(greeting(name)).expectNext(`Hello, ${name}!`).verifyComplete();
    }
  });
});

describe('refusal', () => {
  test('fails with the reason as its message', async () => {
    for (const reason of ['Out of stock', faker.lorem.sentence()]) {
      await StepVerifier.create(refusal(reason)).verifyErrorMessage(reason);
    }
  });
});

describe('loyaltyPoints', () => {
  test('emits the points of a known customer', async () => {
    const [first, second] = faker.helpers.uniqueArray(() => faker.number.int({ min: 1, max: 900 }), 2);
    const points = new Map(Object.entries({ first, second }));
    await StepVerifier.create(loyaltyPoints(points, 'first')).expectNext(first).verifyComplete();
    await StepVerifier.create(loyaltyPoints(points, 'second')).expectNext(second).verifyComplete();
  });

  test('is empty for an unknown customer', async () => {
    await StepVerifier.create(loyaltyPoints(new Map([['regular', 5]]), 'stranger')).verifyComplete();
  });

  test('emits a balance of 0', async () => {
    await StepVerifier.create(loyaltyPoints(new Map([['newcomer', 0]]), 'newcomer'))
      .expectNext(0)
      .verifyComplete();
  });
});

describe('badge', () => {
  test('puts the name in capitals', async () => {
    for (const name of [faker.person.firstName(), faker.person.fullName()]) {
      await StepVerifier.create(badge(Mono.just(name)))
        .expectNext(name.toUpperCase())
        .verifyComplete();
    }
  });

  test('is empty when there is no name', async () => {
    await StepVerifier.create(badge(Mono.empty())).verifyComplete();
  });

  test('fails when the name does', async () => {
    await StepVerifier.create(badge(Mono.error(new Error('unreadable')))).verifyErrorMessage('unreadable');
  });

  test('waits for a name that takes time to come', async () => {
    await playOut(() => badge(after(100, 'Ann')))
      .expectNext('ANN')
      .verifyComplete();
  });
});

describe('withDelivery', () => {
  test('adds the fee', async () => {
    const price = faker.number.int({ min: 10, max: 90 });
    await StepVerifier.create(withDelivery(Mono.just(price + 0.25), 4))
      .expectNext(price + 4)
      .verifyComplete();
  });

  test('rounds after adding', async () => {
    await StepVerifier.create(withDelivery(Mono.just(10.25), 2.375))
      .expectNext(13)
      .verifyComplete();
  });
});

describe('display', () => {
  function linesFor(order: Mono<string>): string[] {
    const lines: string[] = [];
    display(order, (line) => lines.push(line));
    return lines;
  }

  test('shows a value, then Done', () => {
    const dish = faker.food.dish();
    expect(linesFor(Mono.just(dish)), 'the lines shown').toEqual([`Order: ${dish}`, 'Done']);
  });

  test('shows only Done for an empty order', () => {
    expect(linesFor(Mono.empty()), 'the lines shown').toEqual(['Done']);
  });

  test('shows only the problem for a failed order', () => {
    const problem = `No ${faker.food.ingredient()} left`;
    expect(linesFor(Mono.error(new Error(problem))), 'the lines shown').toEqual([`Problem: ${problem}`]);
  });

  test('subscribes once, and shows nothing while the order is pending', () => {
    const subscribed = vi.fn();
    expect(linesFor(Mono.never<string>().doOnSubscribe(subscribed)), 'the lines shown').toEqual([]);
    expect(subscribed.mock.calls.length, 'subscriptions to the order').toBe(1);
  });
});

describe('inCents', () => {
  let printed;
  afterEach(() => printed.mockRestore());

  test('converts to cents, and logs the euros', async () => {
    printed = vi.spyOn(console, 'log').mockImplementation(() => {});
    const prices = [3, faker.number.int({ min: 4, max: 90 })];
    for (const euros of prices) {
      await StepVerifier.create(inCents(Mono.just(euros)))
        .expectNext(euros * 100)
        .verifyComplete();
    }
    const logged = printed.mock.calls.flatMap(([line]) => String(line).match(/onNext\(.*\)/) ?? []);
    expect(logged, 'the values in the log').toEqual(prices.map((euros) => `onNext(${euros})`));
  });
});

describe('findUser', () => {
  test('gives a made-up full name for the ids 1 to 100', async () => {
    const names = new Set();
    for (const id of [1, 2, faker.number.int({ min: 3, max: 99 }), 100]) {
      await StepVerifier.create(findUser(id))
        .assertNext((name) => {
          expect(name).toMatch(/\S \S/);
          names.add(name);
        })
        .verifyComplete();
    }
    expect(names.size, 'the number of different names').toBeGreaterThan(1);
  });

  test('is empty for higher ids', async () => {
    for (const id of [101, faker.number.int({ min: 102, max: 9999 })]) {
      await StepVerifier.create(findUser(id)).verifyComplete();
    }
  });

  test('fails for ids below 1', async () => {
    for (const id of [0, faker.number.int({ min: -99, max: -1 })]) {
      await StepVerifier.create(findUser(id)).verifyErrorMessage(`Invalid id: ${id}`);
    }
  });
});
