import { Flux, Mono, Schedulers, Sinks } from 'fluxlings';
import { faker, mustAccept, mustReject, Parcel, pretendFlux } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import * as yours from './exercise.ts';

const crash = () => Mono.error(new Error('crashed'));

describe('verifyBoilAlarm', () => {
  const firstFrom = (limit: number) => (temperatures) => temperatures.filter((degrees) => degrees >= limit).take(1);

  test('accepts a correct alarm', () => mustAccept('an alarm for 100', () => yours.verifyBoilAlarm(firstFrom(100))));

  test.each([
    ['an alarm that goes off at 99', firstFrom(99)],
    [
      'an alarm that never cancels the temperatures',
      (temperatures) => firstFrom(100)(temperatures.publish().autoConnect()),
    ],
    ['an alarm that emits the wrong temperature', (temperatures) => firstFrom(100)(temperatures).map(() => 212)],
    ['an alarm that fails after going off', (temperatures) => firstFrom(100)(temperatures).concatWith(crash())],
  ])('rejects %s', (what, alarm) => mustReject(what, () => yours.verifyBoilAlarm(alarm)));
});

describe('verifyRestock', () => {
  const whenOut = (stock, order) => stock.filter((count) => count === 0).flatMap(() => order);

  test('accepts a correct restock', () =>
    mustAccept('ordering only when out of stock', () => yours.verifyRestock(whenOut)));

  test.each([
    ['a restock that never orders', (stock) => stock.then()],
    ['a restock that always orders', (stock, order) => stock.then(order)],
    ['a restock that orders twice', (stock, order) => whenOut(stock, order.then(order))],
    ['a restock that fails after ordering', (stock, order) => whenOut(stock, order.then(crash()))],
    [
      'a restock that fails when there is stock',
      (stock, order) => stock.flatMap((count) => (count === 0 ? order : crash())),
    ],
  ])('rejects %s', (what, restock) => mustReject(what, () => yours.verifyRestock(restock)));
});

describe('verifySignUp', () => {
  test.each([
    ['a sign-up that sends the mail', (address, send) => send(address, 'Welcome')],
    [
      'a sign-up that calls send only when subscribed to',
      (address, send) => Mono.defer(() => send(address, 'Welcome')),
    ],
  ])('accepts %s', (what, signUp) => mustAccept(what, () => yours.verifySignUp(signUp)));

  test.each([
    ['a mail that is never subscribed to', (address, send) => Mono.just(send(address, 'Welcome')).then()],
    ['a mail to the wrong address', (_address, send) => send('admin@example.com', 'Welcome')],
    ['a mail with the wrong subject', (address, send) => send(address, 'Goodbye')],
    ['a second mail', (address, send) => send(address, 'Welcome').then(send(address, 'Offers'))],
    ['a sign-up that fails after sending', (address, send) => send(address, 'Welcome').then(crash())],
  ])('rejects %s', (what, signUp) => mustReject(what, () => yours.verifySignUp(signUp)));
});

describe('verifyRaffle', () => {
  const someEntrants = (count: number) => faker.helpers.uniqueArray(faker.person.firstName, count);

  test('accepts any order, subscribing once', async () => {
    for (const entrants of [['Cy', 'Ada', 'Ben'], someEntrants(7)]) {
      for (const order of [[...entrants], entrants.toReversed()]) {
        const draw = pretendFlux(() => Flux.fromArray(order));
        await mustAccept('a draw of every entrant', () => yours.verifyRaffle(draw(), entrants));
        expect(draw.calls.length, 'subscriptions to the draw').toBe(1);
      }
    }
  });

  test.each([
    ['a draw that misses someone', Flux.just('Cy', 'Ada')],
    ['a draw with one name in place of another', Flux.just('Cy', 'Ada', 'Ada')],
    ['a draw with a stranger', Flux.just('Cy', 'Ada', 'Zed')],
    ['a draw with everyone, and one of them twice', Flux.just('Cy', 'Ada', 'Ben', 'Ada')],
    ['a draw that fails at the end', Flux.just('Cy', 'Ada', 'Ben').concatWith(crash())],
  ])('rejects %s', (what, draw) => mustReject(what, () => yours.verifyRaffle(draw, ['Ada', 'Ben', 'Cy'])));
});

describe('verifyMeterImport', () => {
  const positive = (...readings: number[]) => Flux.fromArray(readings).filter((reading) => reading > 0);
  function plausible(reading: number) {
    if (reading > 999) throw new RangeError('implausible');
    return reading;
  }

  test('accepts a correct import', () =>
    mustAccept('4, 7, a discarded -1 and an operator error', () =>
      yours.verifyMeterImport(positive(4, -1, 7, 1000).map(plausible)),
    ));

  test.each([
    ['an import that discards nothing', positive(4, 7, 1000).map(plausible)],
    ['an import that discards 0 as well', positive(4, -1, 0, 7, 1000).map(plausible)],
    ['an import whose error comes from the source', positive(4, -1, 7).concatWith(crash())],
    ['an import with a wrong reading', positive(4, -1, 8, 1000).map(plausible)],
    ['an import that hides its error and completes', positive(4, -1, 7, 1000).map(plausible).onErrorComplete()],
  ])('rejects %s', (what, readings) => mustReject(what, () => yours.verifyMeterImport(readings)));
});

describe('verifyLateValue', () => {
  const capitals = (words) => words.map((word) => word.toUpperCase());

  /** Keeps everything after completion from the operators below, so that none of them can report it. */
  const hushed = (words) =>
    Flux.create((sink) => {
      let ended = false;
      words.subscribe({
        onSubscribe: (subscription) => subscription.request(Infinity),
        onNext: (word) => ended || sink.next(word),
        onError: (error) => sink.error(error),
        onComplete: () => ((ended = true), sink.complete()),
      });
    });

  test('accepts an operator that reports the late word', () =>
    mustAccept('a plain map', () => yours.verifyLateValue(capitals)));

  test.each([
    ['an operator that loses the late word in silence', (words) => capitals(hushed(words))],
    ['an operator that does not shout', (words) => words.map((word) => word)],
    ['an operator that says more before it completes', (words) => capitals(words).concatWithValues('PLEASE')],
  ])('rejects %s', (what, shout) => mustReject(what, () => yours.verifyLateValue(shout)));
});

describe('verifyDispatch', () => {
  const someParcel = (min: number) =>
    new Parcel(faker.number.int({ min, max: min + 99 }), faker.location.streetAddress());

  test('accepts an equal parcel', async () => {
    const parcel = someParcel(100);
    await mustAccept('an equal parcel', () =>
      yours.verifyDispatch(Mono.just(new Parcel(parcel.id, parcel.address)), parcel),
    );
  });

  test('names the scenario, and shows parcels by id alone', async () => {
    const [actual, expected] = [someParcel(100), someParcel(200)];
    const { message } = await mustReject('another parcel', () => yours.verifyDispatch(Mono.just(actual), expected));
    expect(message, 'the failure of your verification').toMatch(/^\[Dispatch\]/);
    for (const { id, address } of [actual, expected]) {
      expect(message, 'the failure of your verification').toContain(`parcel ${id}`);
      expect(message, 'the failure of your verification').not.toContain(address);
    }
  });

  test.each([
    ['the right id with a wrong address', Mono.just(new Parcel(12, '2 Low Road'))],
    ['no parcel', Mono.empty()],
  ])('rejects %s', (what, dispatched) =>
    mustReject(what, () => yours.verifyDispatch(dispatched, new Parcel(12, '1 High Street'))),
  );
});

describe('verifyTannoy', () => {
  /** Runs the verification on a hot source. `fault` changes what the subscriber with that number hears. */
  function verifyWith(fault = (heard, _subscriber: number) => heard) {
    const sink = Sinks.many().multicast().directBestEffort();
    let subscribers = 0;
    const announcements = Flux.defer(() => fault(sink.asFlux(), ++subscribers));
    return yours.verifyTannoy(announcements, () => {
      sink.tryEmitNext('Doors closing');
      sink.tryEmitComplete();
    });
  }
  const deaf = (which: number) => (heard, subscriber) => (subscriber === which ? heard.filter(() => false) : heard);

  test('accepts a tannoy that both subscribers hear', () => mustAccept('a tannoy that both hear', () => verifyWith()));

  test.each([
    ['a tannoy that the first subscriber misses', deaf(1)],
    ['a tannoy that the second subscriber misses', deaf(2)],
    ['a garbled announcement', (heard) => heard.map(() => 'Drs clsng')],
    ['a tannoy that says more', (heard) => heard.concatWithValues('Mind the gap')],
  ])('rejects %s', (what, fault) => mustReject(what, () => verifyWith(fault)));
});

describe('verifyFusedDoubler', () => {
  const double = (numbers) => numbers.map((n) => n * 2);

  test('accepts a doubler that keeps fusion', () => mustAccept('a plain map', () => yours.verifyFusedDoubler(double)));

  test.each([
    ['a doubler that does not fuse', (numbers) => double(numbers).hide()],
    ['a doubler that fuses only asynchronously', (numbers) => double(numbers).hide().publishOn(Schedulers.single())],
    ['a doubler that squares', (numbers) => numbers.map((n) => n * n)],
    ['a doubler that goes on to 8', () => double(Flux.range(1, 4))],
  ])('rejects %s', (what, doubler) => mustReject(what, () => yours.verifyFusedDoubler(doubler)));
});

describe('tracedInvoice', () => {
  /** The steps named in the traceback of `error`, with which the invoice must fail. */
  async function blamed(invoice, error: Error) {
    expect(await invoice.block().catch((failure) => failure), 'the outcome').toBe(error);
    return ['loading the order', 'adding tax'].filter((step) => error.stack.includes(step));
  }

  test('blames a failed order on the order alone', async () => {
    const error = new Error('no such order');
    expect(await blamed(yours.tracedInvoice(Mono.error(error), Mono.just), error), 'steps in the traceback').toEqual([
      'loading the order',
    ]);
  });

  test('blames a failed tax on the tax alone', async () => {
    const error = new Error('no such rate');
    expect(
      await blamed(
        yours.tracedInvoice(Mono.just(10), () => Mono.error(error)),
        error,
      ),
      'steps in the traceback',
    ).toEqual(['adding tax']);
  });

  test('emits the total when nothing fails', async () => {
    const net = faker.number.int(500);
    expect(await yours.tracedInvoice(Mono.just(net), (amount) => Mono.just(amount + 7)).block()).toBe(net + 7);
  });
});
