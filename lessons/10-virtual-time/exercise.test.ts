import { Duration, Flux, Mono } from 'fluxlings';
import { VirtualTimeScheduler } from 'fluxlings/testing';
import { faker, mustAccept, mustReject, timeline, withoutRealWaiting } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import * as yours from './exercise.ts';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const accepts = (what: string, verification: () => unknown) => withoutRealWaiting(() => mustAccept(what, verification));
const rejects = (what: string, verification: () => unknown) => withoutRealWaiting(() => mustReject(what, verification));

// `Mono.delay` picks its scheduler during assembly, so it matters when these are called.
const timer = (millis: number) => Mono.delay(Duration.ofMillis(millis));
const emits = (value: string, millis: number) => () => timer(millis).thenReturn(value);
const endsEmpty = (millis: number) => () => timer(millis).then(Mono.empty());

describe('verifyNightlyReport', () => {
  test('accepts a report that is ready within 8 hours', async () => {
    for (const hours of [8, faker.number.int({ min: 1, max: 7 })]) {
      await accepts(`a report after ${hours} h`, () => yours.verifyNightlyReport(emits('ready', hours * HOUR)));
    }
  });

  test.each([
    ['a report that is a second late', emits('ready', 8 * HOUR + SECOND)],
    ['a report that says something else', emits('failed', 8 * HOUR)],
    ['a report that ends empty', endsEmpty(8 * HOUR)],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyNightlyReport(build)));
});

describe('verifyParcel', () => {
  test('accepts a parcel that is delivered within 2 days', async () => {
    for (const hours of [48, faker.number.int({ min: 1, max: 47 })]) {
      await accepts(`a delivery after ${hours} h`, () => yours.verifyParcel(emits('delivered', hours * HOUR)));
    }
  });

  test.each([
    ['a parcel that is a second late', emits('delivered', 2 * DAY + SECOND)],
    ['a parcel that is lost', emits('lost', DAY)],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyParcel(build)));
});

describe('verifyAutosave', () => {
  test('accepts a save within 500 ms', async () => {
    for (const millis of [500, 350]) {
      await accepts(`a save after ${millis} ms`, () => yours.verifyAutosave(emits('saved', millis)));
    }
  });

  test('gives up on a late save by itself, after 200 ms of real time', async () => {
    const failure = await rejects('a save after 501 ms', () => yours.verifyAutosave(emits('saved', 501)));
    expect(failure.message, 'the failure should come from your limit').toContain('The time limit was 0.2s');
  });

  test('rejects a conflict', () => rejects('a conflict', () => yours.verifyAutosave(emits('conflict', 500))));
});

describe('verifyEggTimer', () => {
  test('accepts a ring at 3 minutes', () =>
    accepts('a ring at 3 minutes', () => yours.verifyEggTimer(emits('ring', 3 * MINUTE))));

  test.each([
    ['a ring that is a millisecond early', emits('ring', 3 * MINUTE - 1)],
    ['a ring that is a millisecond late', emits('ring', 3 * MINUTE + 1)],
    ['a buzz', emits('buzz', 3 * MINUTE)],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyEggTimer(build)));
});

describe('verifyCoolingOff', () => {
  test('accepts a confirmation from day 14 to day 15', async () => {
    for (const hours of [0, faker.number.int({ min: 1, max: 23 }), 24]) {
      const build = emits('confirmed', 14 * DAY + hours * HOUR);
      await accepts(`a confirmation after 14 days and ${hours} h`, () => yours.verifyCoolingOff(build));
    }
  });

  test.each([
    ['a confirmation that is a second early', emits('confirmed', 14 * DAY - SECOND)],
    ['a confirmation that is a second late', emits('confirmed', 15 * DAY + SECOND)],
    ['an order that is withdrawn', emits('withdrawn', 14 * DAY)],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyCoolingOff(build)));
});

describe('verifyTrafficLight', () => {
  const light =
    ({ red = 0, green = 30, amber = 75, end = 80, colours = ['red', 'green', 'amber'] }) =>
    () =>
      timeline(
        [
          [red * SECOND, colours[0]],
          [green * SECOND, colours[1]],
          [amber * SECOND, colours[2]],
        ],
        end * SECOND,
      );

  test('accepts a light that keeps time', () =>
    accepts('a light that keeps time', () => yours.verifyTrafficLight(light({}))));

  test.each([
    ['a late red', { red: 1 }],
    ['an early green', { green: 29 }],
    ['a late green', { green: 31 }],
    ['an early amber', { amber: 74 }],
    ['a late amber', { amber: 76 }],
    ['an early completion', { end: 79 }],
    ['a late completion', { end: 81 }],
    ['blue in place of red', { colours: ['blue', 'green', 'amber'] }],
    ['blue in place of green', { colours: ['red', 'blue', 'amber'] }],
    ['blue in place of amber', { colours: ['red', 'green', 'blue'] }],
  ])('rejects %s', (what, fault) => rejects(what, () => yours.verifyTrafficLight(light(fault))));
});

describe('verifyQuietAlarm', () => {
  const armedThen = (rest: () => Mono<string>) => () => Flux.concat(Mono.just('armed'), rest(), Flux.never());

  test.each([
    ['an alarm that stays quiet for ever', armedThen(() => Mono.never())],
    ['an alarm that rings only after the 24 hours', armedThen(emits('ring', DAY + SECOND))],
  ])('accepts %s', (what, build) => accepts(what, () => yours.verifyQuietAlarm(build)));

  test.each([
    ['an alarm that rings in the last second', armedThen(emits('ring', DAY - SECOND))],
    ['an alarm that rings as soon as it is armed', armedThen(() => Mono.just('ring'))],
    ['an alarm that fails', armedThen(() => timer(HOUR).then(Mono.error(new Error('flat battery'))))],
    ['an alarm that completes', () => timeline([[0, 'armed']], HOUR)],
    ['an alarm that arms a second late', () => timeline([[SECOND, 'armed']], Infinity)],
    ['an alarm that does not arm', () => timeline([[0, 'off']], Infinity)],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyQuietAlarm(build)));
});

describe('verifyHeartbeat', () => {
  /** Twenty beats and no ending, of which one may come at the wrong time or with the wrong number. */
  const heartbeat =
    (faulty: number, { shift = 0, skip = 0 }) =>
    () =>
      timeline(
        Array.from({ length: 20 }, (_, beat) => {
          const due = (beat + 1) * MINUTE;
          return beat === faulty ? [due + shift, beat + skip] : [due, beat];
        }),
        Infinity,
      );

  test('accepts a steady heartbeat, and stops it', async () => {
    for (const beats of [1, faker.number.int({ min: 20, max: 60 })]) {
      const steady = () => Flux.interval(Duration.ofMinutes(1));
      await accepts(`${beats} steady beats`, () => yours.verifyHeartbeat(steady, beats));
    }
  });

  test('looks no further than it is asked to', () =>
    accepts('5 steady beats before a wrong one', () => yours.verifyHeartbeat(heartbeat(5, { skip: 1 }), 5)));

  test.each([
    ['an early first beat', heartbeat(0, { shift: -SECOND })],
    ['an early beat in the middle', heartbeat(6, { shift: -SECOND })],
    ['a late beat in the middle', heartbeat(6, { shift: SECOND })],
    ['a wrong number on the last beat', heartbeat(11, { skip: 1 })],
  ])('rejects %s', (what, build) => rejects(what, () => yours.verifyHeartbeat(build, 12)));
});

describe('verifySessionExpiry', () => {
  const lasting = (millis: number) => () => {
    let open = true;
    timer(millis).subscribe(() => (open = false));
    return { isOpen: () => open };
  };
  const expectRealTime = () => expect(VirtualTimeScheduler.isFactoryEnabled(), 'virtual time is still on').toBe(false);

  test('accepts a session of 30 minutes, and turns virtual time off', async () => {
    await accepts('a session of 30 minutes', () => yours.verifySessionExpiry(lasting(30 * MINUTE)));
    expectRealTime();
  });

  test.each([
    ['a session that closes a second early', 30 * MINUTE - SECOND],
    ['a session that closes a second late', 30 * MINUTE + SECOND],
  ])('rejects %s, and turns virtual time off', async (what, millis) => {
    await rejects(what, () => yours.verifySessionExpiry(lasting(millis)));
    expectRealTime();
  });
});
