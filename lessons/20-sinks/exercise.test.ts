import { Duration, Flux, IllegalStateError, Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { after, faker, pretendFlux, pretendMono, someWords, tuneIn } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  approval,
  chatRoom,
  nameLoader,
  noticeBoard,
  orderIntake,
  pointerFeed,
  printQueue,
  shutdownSwitch,
} from './exercise.ts';

const second = Duration.ofSeconds(1);

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `number ${index + 1}`);

describe('approval', () => {
  test('gives the verdict to a subscriber that is waiting', async () => {
    for (const verdict of someWords(2)) {
      const { decide, decision } = approval();
      await StepVerifier.withVirtualTime(() => decision)
        .expectSubscription()
        .expectNoEvent(second)
        .then(() => decide(verdict))
        .expectNext(verdict)
        .verifyComplete();
    }
  });

  test('keeps the first verdict for everyone who comes later', async () => {
    const { decide, decision } = approval();
    const answers = [decide('approved'), decide('refused')];
    await StepVerifier.withVirtualTime(() => Flux.concat(decision, decision))
      .expectNext('approved', 'approved')
      .verifyComplete();
    expect(answers, 'what the first and second calls returned').toEqual([true, false]);
  });
});

describe('shutdownSwitch', () => {
  test('cancels and completes all guarded work, even if it is silent', async () => {
    const [word] = someWords(1);
    const work = pretendFlux(() => Flux.just(word).concatWith(Flux.never()));
    const { shutDown, guard } = shutdownSwitch();
    await StepVerifier.withVirtualTime(() => Flux.merge(guard(work()), guard(work())))
      .expectNext(word, word)
      .expectNoEvent(second)
      .then(() => shutDown())
      .verifyComplete();
    expect(
      work.calls.map((call) => call.outcome),
      'what became of the work',
    ).toEqual(['cancelled', 'cancelled']);
  });

  test('completes later work at once, and takes a second shutdown calmly', async () => {
    const { shutDown, guard } = shutdownSwitch();
    shutDown();
    shutDown();
    await StepVerifier.withVirtualTime(() => guard(after(1000, 'too late').flux())).verifyComplete();
  });

  test('leaves work alone when another switch is thrown', async () => {
    const { guard } = shutdownSwitch();
    shutdownSwitch().shutDown();
    await StepVerifier.withVirtualTime(() => guard(Flux.just('done')))
      .expectNext('done')
      .verifyComplete();
  });
});

describe('printQueue', () => {
  test('holds jobs until the printer asks, and completes after the last', async () => {
    const [a, b, c] = someWords(3);
    const { submit, close, jobs } = printQueue();
    submit(a);
    await StepVerifier.withVirtualTime(() => jobs, 1)
      .expectNext(a)
      .then(() => {
        submit(b);
        submit(c);
        close();
      })
      .expectNoEvent(second)
      .thenRequest(2)
      .expectNext(b, c)
      .verifyComplete();
  });

  test('loses none of a long backlog', () => {
    const { submit, jobs } = printQueue();
    for (const job of numbered(5000)) submit(job);
    expect(tuneIn(jobs).values.length, 'jobs printed').toBe(5000);
  });

  test('refuses a second printer', async () => {
    const { jobs } = printQueue();
    tuneIn(jobs);
    await StepVerifier.withVirtualTime(() => jobs).verifyError(IllegalStateError);
  });
});

describe('chatRoom', () => {
  test.each([2, 3])('gives each newcomer the last %i messages, and then the new ones', (history) => {
    const [latest, ...earlier] = someWords(6);
    const { post, messages } = chatRoom(history);
    for (const message of earlier) post(message);
    const members = [tuneIn(messages), tuneIn(messages)];
    post(latest);
    const expected = [...earlier.slice(-history), latest];
    expect(
      members.map(({ values }) => values),
      'what each of two newcomers saw',
    ).toEqual([expected, expected]);
  });

  test('goes on recording when everyone has left', () => {
    const { post, messages } = chatRoom(5);
    const member = tuneIn(messages);
    post('bye');
    member.cancel();
    post('anyone here?');
    expect(tuneIn(messages).values, 'what the next member saw').toEqual(['bye', 'anyone here?']);
  });
});

describe('pointerFeed', () => {
  test('skips a watcher with no demand, and no other', () => {
    const x = faker.number.int({ min: 1, max: 900 });
    const { move, positions } = pointerFeed();
    const [slow, fast] = [tuneIn(positions, 1), tuneIn(positions)];
    move(x);
    move(x + 1);
    slow.request(5);
    move(x + 2);
    expect({ slow: slow.values, fast: fast.values }, 'what each watcher got').toEqual({
      slow: [x, x + 2],
      fast: [x, x + 1, x + 2],
    });
  });

  test('keeps nothing for later, and survives everyone leaving', () => {
    const { move, positions } = pointerFeed();
    move(1);
    const first = tuneIn(positions);
    move(2);
    first.cancel();
    move(3);
    const next = tuneIn(positions);
    move(4);
    expect({ first: first.values, next: next.values }, 'what each watcher got').toEqual({ first: [2], next: [4] });
  });
});

describe('orderIntake', () => {
  test.each([2, 5])('answers busy while %i orders are waiting, and then recovers', (capacity) => {
    const rush = someWords(capacity + 2);
    const { place, orders } = orderIntake(capacity);
    const kitchen = tuneIn(orders, 0);
    const answers = rush.map((order) => place(order));
    kitchen.request(100);
    answers.push(place('one more'));
    expect({ answers, cooked: kitchen.values, kitchen: kitchen.state }, 'the answers and the kitchen').toEqual({
      answers: [...Array(capacity).fill('accepted'), 'busy', 'busy', 'accepted'],
      cooked: [...rush.slice(0, capacity), 'one more'],
      kitchen: 'open',
    });
  });

  test('answers busy when it fills up before the kitchen has subscribed', () => {
    const { place, orders } = orderIntake(2);
    expect(
      ['tea', 'jam', 'pie'].map((order) => place(order)),
      'the answers',
    ).toEqual(['accepted', 'accepted', 'busy']);
    expect(tuneIn(orders).values, 'orders that reached the kitchen').toEqual(['tea', 'jam']);
  });
});

describe('noticeBoard', () => {
  test('serves a new reader after all have left, starting with what is waiting', () => {
    const [read, waiting, live] = someWords(3);
    const { post, notices } = noticeBoard();
    const first = tuneIn(notices);
    post(read);
    first.cancel();
    post(waiting);
    const next = tuneIn(notices);
    post(live);
    expect({ notices: next.values, reader: next.state }, 'what the new reader got').toEqual({
      notices: [waiting, live],
      reader: 'open',
    });
  });

  test('keeps 256 for the first reader, and gives new ones to all', () => {
    const { post, notices } = noticeBoard();
    for (const notice of numbered(256)) post(notice);
    const readers = [tuneIn(notices), tuneIn(notices)];
    post('for both');
    expect(
      readers.map(({ values }) => values.length),
      'notices for the first reader and the second',
    ).toEqual([257, 1]);
  });
});

describe('nameLoader', () => {
  const [MISSING, BROKEN] = [404, 500];

  /** Takes 100 ms, does not know one id, and fails any call that asks for another. */
  function directory(surname = 'Smith') {
    return pretendMono((ids: number[]) => {
      const known = ids.filter((id) => id !== MISSING).reverse();
      const names = new Map(known.map((id) => [id, `${surname} ${id}`]));
      return after(100, ids.includes(BROKEN) ? new Error('directory is down') : names);
    });
  }
  const callsTo = (service: ReturnType<typeof directory>) =>
    service.calls.map(({ startedAt, input }) => `${input} at ${startedAt} ms`);

  test('gathers the ids of 20 ms into one call, and gives each its name', async () => {
    const surname = faker.person.lastName();
    const fetchNames = directory(surname);
    await StepVerifier.withVirtualTime(() => {
      const nameOf = nameLoader(fetchNames);
      const askAt = (time: number, id: number) => after(time).then(Mono.defer(() => nameOf(id)));
      return Mono.zip(askAt(7, 1), askAt(15, 2), askAt(23, MISSING).defaultIfEmpty('nobody'), askAt(50, 3));
    })
      .thenAwait(second)
      .expectNext([`${surname} 1`, `${surname} 2`, 'nobody', `${surname} 3`])
      .verifyComplete();
    expect(callsTo(fetchNames), 'calls').toEqual(['1,2,404 at 27 ms', '3 at 70 ms']);
  });

  test('fetches a batch of 10 at once', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const fetchNames = directory();
    const nameOf = nameLoader(fetchNames);
    for (let id = 1; id <= 12; id++) tuneIn(nameOf(id));
    await clock.advanceTimeBy(second);
    expect(callsTo(fetchNames), 'calls').toEqual(['1,2,3,4,5,6,7,8,9,10 at 0 ms', '11,12 at 20 ms']);
  });

  test('asks for each subscription, and not before', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const fetchNames = directory();
    const name = nameLoader(fetchNames)(8);
    for (const time of [1000, 2000]) {
      await clock.advanceTimeTo(time);
      tuneIn(name);
    }
    await clock.advanceTimeBy(second);
    expect(callsTo(fetchNames), 'calls').toEqual(['8 at 1020 ms', '8 at 2020 ms']);
  });

  test('fails the subscribers of a failed call, and serves later ones', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const nameOf = nameLoader(directory());
    const unlucky = [tuneIn(nameOf(1)), tuneIn(nameOf(BROKEN))];
    await clock.advanceTimeBy(second);
    const later = tuneIn(nameOf(2));
    await clock.advanceTimeBy(second);
    expect(
      unlucky.map(({ state }) => state),
      'subscribers of the failed call',
    ).toEqual(Array(2).fill('failed: directory is down'));
    expect(later.values, 'what a later subscriber got').toEqual(['Smith 2']);
  });
});
