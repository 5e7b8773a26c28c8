import { Context, Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier, StepVerifierOptions } from 'fluxlings/testing';
import { after, faker, mustAccept, mustReject, pretendFlux, timeline } from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import * as yours from './exercise.ts';

/** Starts a script, a virtual minute in, whose subscriber has these entries in its context. */
function subscribedWith(entries: object, publisher) {
  const options = StepVerifierOptions.create().withInitialContext(Context.of(new Map(Object.entries(entries))));
  return StepVerifier.withVirtualTime(() => publisher, options).thenAwait(Duration.ofMinutes(1));
}

/** Emits what it finds in its context under each key: `user=Ada locale=missing`. */
const reads = (...keys: string[]) =>
  Mono.deferContextual((context) =>
    Mono.just(keys.map((key) => `${key}=${context.getOrDefault(key, 'missing')}`).join(' ')),
  );

describe('greetCaller', () => {
  test('greets each subscriber by name', async () => {
    const greeting = yours.greetCaller();
    for (const user of ['Ada', faker.person.fullName()]) {
      await subscribedWith({ user }, greeting).expectNext(`Hello, ${user}`).verifyComplete();
    }
  });

  test('greets a guest when there is no user', async () => {
    await subscribedWith({ locale: 'fr' }, yours.greetCaller()).expectNext('Hello, guest').verifyComplete();
  });
});

describe('asTenant', () => {
  test("adds the tenant to the subscriber's context", async () => {
    const [tenant, user] = [faker.company.name(), faker.person.firstName()];
    await subscribedWith({ user }, yours.asTenant(reads('tenant', 'user').flux(), tenant))
      .expectNext(`tenant=${tenant} user=${user}`)
      .verifyComplete();
  });

  test("overrides the subscriber's own tenant", async () => {
    await subscribedWith({ tenant: 'south' }, yours.asTenant(reads('tenant').flux(), 'north'))
      .expectNext('tenant=north')
      .verifyComplete();
  });
});

describe('tracedCheckout', () => {
  test("shows both steps the trace id and the subscriber's context", async () => {
    const reserve = reads('traceId', 'user').map((seen) => `reserve saw ${seen}`);
    const charge = (reservation: string) =>
      reads('traceId', 'user').map((seen) => `${reservation}; charge saw ${seen}`);
    for (const traceId of ['t-1', faker.string.alphanumeric(6)]) {
      await subscribedWith({ user: 'Ada' }, yours.tracedCheckout(reserve, charge, traceId))
        .expectNext(`reserve saw traceId=${traceId} user=Ada; charge saw traceId=${traceId} user=Ada`)
        .verifyComplete();
    }
  });
});

describe('withRequestId', () => {
  test('makes a new id for each subscriber that has none', async () => {
    const prefix = faker.string.alpha(4);
    let count = 0;
    const work = yours.withRequestId(reads('requestId', 'user'), () => `${prefix}-${++count}`);
    await subscribedWith({ user: 'Ada' }, work).expectNext(`requestId=${prefix}-1 user=Ada`).verifyComplete();
    await subscribedWith({ user: 'Ben' }, work).expectNext(`requestId=${prefix}-2 user=Ben`).verifyComplete();
  });

  test("keeps the subscriber's id, and makes no other", async () => {
    const requestId = faker.string.numeric(6);
    const newId = vi.fn(() => 'new');
    await subscribedWith({ requestId, user: 'Ada' }, yours.withRequestId(reads('requestId', 'user'), newId))
      .expectNext(`requestId=${requestId} user=Ada`)
      .verifyComplete();
    expect(newId.mock.calls.length, 'ids made').toBe(0);
  });
});

describe('withinQuota', () => {
  const someResults = () => faker.helpers.multiple(() => faker.word.noun(), { count: 8 });

  test('gives each subscriber its own quota, and cancels the rest', async () => {
    const results = someResults();
    const search = pretendFlux(() => Flux.fromArray(results).concatWith(Flux.never()));
    const limited = yours.withinQuota(search());
    for (const quota of [2, faker.number.int({ min: 3, max: 7 })]) {
      await subscribedWith({ quota }, limited).expectNextSequence(results.slice(0, quota)).verifyComplete();
    }
    expect(search.calls.map((call) => call.outcome)).toEqual(['cancelled', 'cancelled']);
  });

  test('gives nothing for a quota of 0', async () => {
    await subscribedWith({ quota: 0 }, yours.withinQuota(Flux.just('tea'))).verifyComplete();
  });

  test('gives everything when there is no quota', async () => {
    await subscribedWith({}, yours.withinQuota(Flux.range(1, 2000).map(String)))
      .expectNextCount(2000)
      .verifyComplete();
  });
});

describe('auditTrail', () => {
  test('writes a line for each action, and passes the actions on', async () => {
    const [user, action] = [faker.person.firstName(), faker.word.verb()];
    const lines: string[] = [];
    const audited = yours.auditTrail(Flux.just('login', action), (line) => lines.push(line));
    await subscribedWith({ user }, audited).expectNext('login', action).verifyComplete();
    expect(lines, 'the audit trail').toEqual([`${user}: login`, `${user}: ${action}`]);
  });

  test('writes an error and passes it on, naming nobody if there is no user', async () => {
    const lines: string[] = [];
    const audited = yours.auditTrail(
      timeline([
        [1, 'login'],
        [2, new Error('locked out')],
      ]),
      (line) => lines.push(line),
    );
    await subscribedWith({}, audited).expectNext('login').verifyErrorMessage('locked out');
    expect(lines, 'the audit trail').toEqual(['nobody: login', 'nobody failed: locked out']);
  });

  test('keeps overlapping subscribers apart', async () => {
    const lines: string[] = [];
    const audited = yours.auditTrail(
      timeline([
        [1, 'login'],
        [2, new Error('locked out')],
      ]),
      (line) => lines.push(line),
    );
    const both = Flux.just('Ada', 'Ben').flatMap((user) =>
      audited.contextWrite(Context.of('user', user)).onErrorComplete(),
    );
    await subscribedWith({}, both).expectNextCount(2).verifyComplete();
    expect(lines.toSorted(), 'the audit trail').toEqual([
      'Ada failed: locked out',
      'Ada: login',
      'Ben failed: locked out',
      'Ben: login',
    ]);
  });
});

describe('whenSignedIn', () => {
  test("runs the work as the session's user, with the rest of the context", async () => {
    for (const user of ['Ada', faker.person.fullName()]) {
      const work = reads('user', 'locale').concatWith(Mono.just('done'));
      await subscribedWith({ locale: 'fr' }, yours.whenSignedIn(after(300, user), work))
        .expectNext(`user=${user} locale=fr`, 'done')
        .verifyComplete();
    }
  });

  test('fails without a session, and leaves the work alone', async () => {
    const work = pretendFlux(() => Flux.just('secret'));
    await subscribedWith({}, yours.whenSignedIn(after(300), work())).verifyErrorMessage('Not signed in');
    expect(work.calls).toHaveLength(0);
  });

  test('completes when the work emits nothing', async () => {
    await subscribedWith({}, yours.whenSignedIn(after(300, 'Ada'), Flux.empty())).verifyComplete();
  });
});

describe('verifyGateway', () => {
  const stamped = (context: Context) => context.put('requestId', faker.string.uuid());
  const ok = Mono.just('OK');

  test.each([
    ['a gateway that adds a request id', ok.contextWrite(stamped)],
    ['a gateway that adds a locale as well', ok.contextWrite(Context.of('locale', 'fr')).contextWrite(stamped)],
  ])('accepts %s', (what, request) => mustAccept(what, () => yours.verifyGateway(request)));

  test.each([
    ['a gateway that adds no request id', ok.contextWrite(Context.of('locale', 'fr'))],
    ['a gateway that loses the user', ok.contextWrite(() => stamped(Context.empty()))],
    ['a gateway that changes the user', ok.contextWrite((context) => stamped(context).put('user', 'root'))],
    ['a gateway that answers Forbidden', Mono.just('Forbidden').contextWrite(stamped)],
  ])('rejects %s', (what, request) => mustReject(what, () => yours.verifyGateway(request)));
});
