import { Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import {
  after,
  faker,
  now,
  playOut,
  pretendFlux,
  pretendMono,
  someNumber,
  timeline,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import {
  cancelBooking,
  deleteComment,
  findArticle,
  purgeIfAdmin,
  rebuildAndList,
  registerMember,
  resultsOrPopular,
  sessionToken,
  shutDownAll,
  uploadReceipt,
} from './exercise.ts';

/** A service that takes `millis`, and then completes with no value, or fails. */
const job = <Input = void>(millis: number, failure?: Error) => pretendMono<Input, void>(() => after(millis, failure));

describe('findArticle', () => {
  test('emits a cached article, and leaves the database alone', async () => {
    const article = faker.lorem.sentence();
    const database = pretendMono(() => after(300, 'from the database'));
    await playOut(() => findArticle(after(100, article), database()))
      .expectNext(article)
      .verifyComplete();
    expect(database.calls.length, 'calls to the database').toBe(0);
  });

  test('asks the database once the cache has turned out empty', async () => {
    const article = faker.lorem.sentence();
    await verifyTimeline(() => findArticle(after(100), after(300, article)), [[400, article]]);
  });

  test('fails when neither has the article', async () => {
    await playOut(() => findArticle(after(100), after(300))).verifyErrorMessage('No such article');
  });

  test('passes on a failure of the cache', async () => {
    await playOut(() => findArticle(after(100, new Error('offline')), Mono.just('news'))).verifyErrorMessage('offline');
  });

  test('passes on a failure of the database', async () => {
    await playOut(() => findArticle(after(100), after(300, new Error('offline')))).verifyErrorMessage('offline');
  });
});

describe('sessionToken', () => {
  test('mints nothing when there is a token', async () => {
    const token = faker.string.alphanumeric(8);
    const mint = vi.fn(() => 'new');
    await playOut(() => sessionToken(after(100, token), mint))
      .expectNext(token)
      .verifyComplete();
    expect(mint.mock.calls.length, 'tokens minted').toBe(0);
  });

  test('mints a new token for each subscriber that finds none', async () => {
    const first = someNumber();
    let next = first;
    const token = sessionToken(Mono.empty(), () => `T${next++}`);
    await StepVerifier.create(token).expectNext(`T${first}`).verifyComplete();
    await StepVerifier.create(token)
      .expectNext(`T${first + 1}`)
      .verifyComplete();
  });
});

describe('rebuildAndList', () => {
  test('emits only the entries, once the rebuild has completed', async () => {
    const [first, second] = [faker.word.noun(), faker.word.verb()];
    await verifyTimeline(
      () =>
        rebuildAndList(
          timeline(
            [
              [100, 'half'],
              [200, 'nearly'],
            ],
            300,
          ),
          timeline([
            [10, first],
            [20, second],
          ]),
        ),
      [
        [310, first],
        [320, second],
      ],
    );
  });

  test('lists the entries after a rebuild that reports nothing', async () => {
    await playOut(() => rebuildAndList(Flux.empty(), Flux.just('tea')))
      .expectNext('tea')
      .verifyComplete();
  });

  test('lists nothing when the rebuild fails', async () => {
    await playOut(() => rebuildAndList(Flux.error(new Error('disk full')), Flux.just('tea'))).verifyErrorMessage(
      'disk full',
    );
  });
});

describe('registerMember', () => {
  test('saves, then welcomes, then reports', async () => {
    const name = faker.person.firstName();
    const [save, welcome] = [job<string>(100), job<string>(200)];
    await verifyTimeline(() => registerMember(name, save, welcome), [[300, `Registered ${name}`]]);
    expect({ saved: save.inputs, welcomed: welcome.inputs }).toEqual({ saved: [name], welcomed: [name] });
  });

  test('sends no welcome when saving fails', async () => {
    const welcome = job<string>(200);
    await playOut(() => registerMember('Ann', job(100, new Error('name taken')), welcome)).verifyErrorMessage(
      'name taken',
    );
    expect(welcome.calls.length, 'welcomes sent').toBe(0);
  });

  test('fails when the welcome does', async () => {
    await playOut(() => registerMember('Ann', job(100), job(200, new Error('bounced')))).verifyErrorMessage('bounced');
  });
});

describe('uploadReceipt', () => {
  test('gives the time at which the upload finished', async () => {
    const [start, millis] = [someNumber(), someNumber()];
    await playOut(() => uploadReceipt(after(millis), () => start + now()))
      .expectNext(`Finished at ${start + millis}`)
      .verifyComplete();
  });

  test('does not read the clock during assembly', () => {
    const clock = vi.fn(() => 0);
    uploadReceipt(Mono.empty(), clock);
    expect(clock.mock.calls.length, 'readings of the clock').toBe(0);
  });

  test('gives no receipt when the upload fails', async () => {
    await playOut(() => uploadReceipt(after(100, new Error('too large')), now)).verifyErrorMessage('too large');
  });
});

describe('shutDownAll', () => {
  test('reports when the slowest task has completed', async () => {
    const slowest = 200 + someNumber();
    await verifyTimeline(
      () => shutDownAll([after(200, 'flushed'), after(slowest), after(100)]),
      [[slowest, 'Stopped']],
    );
  });

  test('reports at once when there are no tasks', async () => {
    await verifyTimeline(() => shutDownAll([]), [[0, 'Stopped']]);
  });

  test('fails when a task does, and cancels the rest', async () => {
    const slow = job(900);
    await playOut(() => shutDownAll([slow(), after(100, new Error('stuck'))])).verifyErrorMessage('stuck');
    expect(
      slow.calls.map((call) => call.outcome),
      'what became of the other task',
    ).toEqual(['cancelled']);
  });
});

describe('purgeIfAdmin', () => {
  test.each([
    { who: 'an ordinary user', user: Mono.just({ admin: false }) },
    { who: 'no user', user: Mono.empty<{ admin: boolean }>() },
  ])('forbids the purge for $who', async ({ user }) => {
    const purge = job(100);
    await playOut(() => purgeIfAdmin(user, purge()))
      .expectNext('Forbidden')
      .verifyComplete();
    expect(purge.calls.length, 'purges').toBe(0);
  });

  test('purges for an admin, and reports when that is done', async () => {
    const millis = someNumber();
    await verifyTimeline(() => purgeIfAdmin(Mono.just({ admin: true }), after(millis)), [[millis, 'Purged']]);
  });

  test('fails when the purge does', async () => {
    await playOut(() => purgeIfAdmin(Mono.just({ admin: true }), after(100, new Error('locked')))).verifyErrorMessage(
      'locked',
    );
  });
});

describe('deleteComment', () => {
  test('looks the comment up once, removes it, and completes with no value', async () => {
    const id = someNumber();
    const [found, remove] = [pretendMono(() => after(50, id)), job<number>(100)];
    await playOut(() => deleteComment(found(), remove)).verifyComplete();
    expect(remove.inputs, 'the comments removed').toEqual([id]);
    expect(found.calls.length, 'lookups').toBe(1);
  });

  test('fails when there is no such comment', async () => {
    await playOut(() => deleteComment(after(50), job(100))).verifyErrorMessage('No such comment');
  });

  test('fails when the removal does', async () => {
    await playOut(() => deleteComment(Mono.just(7), job(100, new Error('locked')))).verifyErrorMessage('locked');
  });
});

describe('resultsOrPopular', () => {
  test('gives the popular list when there are no results', async () => {
    const popular = [faker.food.dish(), faker.food.fruit()];
    await playOut(() => resultsOrPopular(Flux.empty(), after(100, popular)))
      .expectNext(popular)
      .verifyComplete();
  });

  test.each([1, 3])('gives a list of %i from one search, and leaves the popular list alone', async (count) => {
    const results = Array.from({ length: count }, () => faker.food.dish());
    const [search, popular] = [pretendFlux(() => Flux.fromArray(results)), pretendMono(() => Mono.just(['tea']))];
    await playOut(() => resultsOrPopular(search(), popular()))
      .expectNext(results)
      .verifyComplete();
    expect(search.calls.length, 'searches').toBe(1);
    expect(popular.calls.length, 'requests for the popular list').toBe(0);
  });
});

describe('cancelBooking', () => {
  function deskWith(booking: { cancelled: boolean } | undefined, refundFailure?: Error) {
    return {
      find: pretendMono<string, { cancelled: boolean }>(() => after(100, booking)),
      refund: job<string>(300, refundFailure),
      freeSeat: job<string>(200),
      notify: job<string>(50),
    };
  }

  function callsTo(desk: ReturnType<typeof deskWith>): string[] {
    return Object.entries(desk).flatMap(([name, { calls }]) =>
      calls.map((call) => `${name}(${call.input}) at ${call.startedAt}`),
    );
  }

  test('refunds and frees the seat together, then notifies, then reports', async () => {
    const id = faker.string.alphanumeric(6);
    const desk = deskWith({ cancelled: false });
    await verifyTimeline(() => cancelBooking(id, desk), [[450, 'Cancelled']]);
    expect(callsTo(desk)).toEqual([
      `find(${id}) at 0`,
      `refund(${id}) at 100`,
      `freeSeat(${id}) at 100`,
      `notify(${id}) at 400`,
    ]);
  });

  test('does nothing more for a booking that is already cancelled', async () => {
    const desk = deskWith({ cancelled: true });
    await playOut(() => cancelBooking('B7', desk))
      .expectNext('Already cancelled')
      .verifyComplete();
    expect(callsTo(desk)).toEqual(['find(B7) at 0']);
  });

  test('fails for a booking that does not exist', async () => {
    const id = faker.string.alphanumeric(6);
    const desk = deskWith(undefined);
    await playOut(() => cancelBooking(id, desk)).verifyErrorMessage(`No booking ${id}`);
    expect(callsTo(desk)).toEqual([`find(${id}) at 0`]);
  });

  test('does not notify when the refund fails', async () => {
    const desk = deskWith({ cancelled: false }, new Error('card expired'));
    await playOut(() => cancelBooking('B7', desk)).verifyErrorMessage('card expired');
    expect(desk.notify.calls.length, 'notifications').toBe(0);
  });

  test.each(['freeSeat', 'notify'])('fails when %s does', async (step) => {
    const desk = { ...deskWith({ cancelled: false }), [step]: job<string>(50, new Error('offline')) };
    await playOut(() => cancelBooking('B7', desk)).verifyErrorMessage('offline');
  });
});
