import { Duration, type Flux, type Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

type SignIn = () => { isOpen(): boolean };

const { create, withVirtualTime } = StepVerifier;
const { ofDays, ofHours, ofMillis, ofMinutes, ofSeconds } = Duration;

export const mistakes: Mistakes<typeof answers> = {
  verifyNightlyReport: [
    {
      explanation: "The report's timer is on the real clock, so this verification would take all night.",
      answer: (build) => create(build()).thenAwait(ofHours(8)).expectNext('ready').verifyComplete(),
    },
    {
      explanation: 'Virtual time is on, but it stands still. Expecting a value does not move the clock.',
      answer: (build) => withVirtualTime(build).expectNext('ready').verifyComplete(),
    },
    {
      explanation: 'This insists on 8 hours of silence, but a report that is ready sooner is correct too.',
      answer: (build) =>
        withVirtualTime(build).expectSubscription().expectNoEvent(ofHours(8)).expectNext('ready').verifyComplete(),
    },
  ],
  verifyParcel: [
    {
      explanation:
        'The parcel is still built while the real clock is in use. No amount of virtual waiting reaches its timer.',
      answer: (build: () => Mono<string>): Promise<unknown> => {
        const parcel = build();
        return withVirtualTime(() => parcel)
          .thenAwait(ofDays(30))
          .expectNext('delivered')
          .verifyComplete();
      },
    },
    {
      explanation: 'The parcel is on the virtual clock now, but the script waits so long that a late one passes too.',
      answer: (build) => withVirtualTime(build).thenAwait(ofDays(30)).expectNext('delivered').verifyComplete(),
    },
  ],
  verifyAutosave: [
    {
      explanation: 'The limit turns the hang into a failure, but it is real time. Nothing moves the virtual clock yet.',
      answer: (build) => withVirtualTime(build).expectNext('saved').expectComplete().verify(ofMillis(200)),
    },
    {
      explanation:
        'The clock moves now, but the limit of 200 ms is missing. Outside this course, a stuck autosave would hang the test.',
      answer: (build) => withVirtualTime(build).thenAwait(ofMillis(500)).expectNext('saved').verifyComplete(),
    },
    {
      explanation:
        'This claims that the autosave goes silent without completing. A limit on the test itself is a different thing.',
      answer: (build) =>
        withVirtualTime(build).thenAwait(ofMillis(500)).expectNext('saved').verifyTimeout(ofMillis(200)),
    },
  ],
  verifyEggTimer: [
    {
      explanation: 'The script no longer asks for silence, so a timer that rings early passes.',
      answer: (build) => withVirtualTime(build).thenAwait(ofMinutes(3)).expectNext('ring').verifyComplete(),
    },
    {
      explanation: 'The silence already moves the clock. With a further wait, a timer that rings late passes.',
      answer: (build) =>
        withVirtualTime(build)
          .expectSubscription()
          .expectNoEvent(ofMinutes(3))
          .thenAwait(ofMinutes(3))
          .expectNext('ring')
          .verifyComplete(),
    },
  ],
  verifyCoolingOff: [
    {
      explanation: 'Nothing checks the earliest time any more, so an order that is confirmed too soon passes.',
      answer: (build) => withVirtualTime(build).thenAwait(ofDays(15)).expectNext('confirmed').verifyComplete(),
    },
    {
      explanation: 'Waits add up. The second one starts where the silence ended, so the clock goes well past day 15.',
      answer: (build) =>
        withVirtualTime(build)
          .expectSubscription()
          .expectNoEvent(ofDays(14))
          .thenAwait(ofDays(15))
          .expectNext('confirmed')
          .verifyComplete(),
    },
    {
      explanation:
        'The clock stops at day 14, so an order that is confirmed during the following day never gets there.',
      answer: (build) =>
        withVirtualTime(build).expectSubscription().expectNoEvent(ofDays(14)).expectNext('confirmed').verifyComplete(),
    },
  ],
  verifyTrafficLight: [
    {
      explanation: 'Each wait counts from where the clock stands, not from the subscription.',
      answer: (build) =>
        withVirtualTime(build)
          .expectNext('red')
          .expectNoEvent(ofSeconds(30))
          .expectNext('green')
          .expectNoEvent(ofSeconds(75))
          .expectNext('amber')
          .expectNoEvent(ofSeconds(80))
          .verifyComplete(),
    },
    {
      explanation: 'These waits let time pass without asking for silence, so a light that changes early passes.',
      answer: (build) =>
        withVirtualTime(build)
          .expectNext('red')
          .thenAwait(ofSeconds(30))
          .expectNext('green')
          .thenAwait(ofSeconds(45))
          .expectNext('amber')
          .thenAwait(ofSeconds(5))
          .verifyComplete(),
    },
  ],
  verifyQuietAlarm: [
    {
      explanation:
        'A value that comes in the same burst as `armed` is there before the silence begins, and cancelling ignores it.',
      answer: (build) => withVirtualTime(build).expectNext('armed').expectNoEvent(ofHours(24)).thenCancel().verify(),
    },
    {
      explanation: 'The day passes, but nothing objects to what arrives during it.',
      answer: (build) => withVirtualTime(build).expectNext('armed').thenAwait(ofHours(24)).thenCancel().verify(),
    },
  ],
  verifyHeartbeat: [
    {
      explanation: 'The right numbers have come by the end, but nothing checks that each one waited for its minute.',
      answer: (build, beats) =>
        withVirtualTime(build)
          .thenAwait(ofMinutes(beats))
          .expectNextSequence(Array.from({ length: beats }, (_, beat) => beat))
          .thenCancel()
          .verify(),
    },
    {
      explanation: 'Each beat is on time, but it is counted without being looked at.',
      answer: (build: () => Flux<number>, beats: number): Promise<unknown> => {
        let script = withVirtualTime(build).expectSubscription();
        for (let beat = 0; beat < beats; beat++) script = script.expectNoEvent(ofMinutes(1)).expectNextCount(1);
        return script.thenCancel().verify();
      },
    },
  ],
  verifySessionExpiry: [
    {
      explanation: 'The session is looked at before the clock has got there. Moving the clock returns a promise.',
      answer: async (signIn: SignIn): Promise<void> => {
        const clock = VirtualTimeScheduler.getOrSet();
        try {
          const session = signIn();
          void clock.advanceTimeBy(ofSeconds(1799));
          if (!session.isOpen()) throw new Error('closed early');
          void clock.advanceTimeBy(ofSeconds(1));
          if (session.isOpen()) throw new Error('still open');
        } finally {
          VirtualTimeScheduler.reset();
        }
      },
    },
    {
      explanation: 'When a check throws, the line that turns virtual time off is skipped.',
      answer: async (signIn: SignIn): Promise<void> => {
        const clock = VirtualTimeScheduler.getOrSet();
        const session = signIn();
        await clock.advanceTimeBy(ofSeconds(1799));
        if (!session.isOpen()) throw new Error('closed early');
        await clock.advanceTimeBy(ofSeconds(1));
        if (session.isOpen()) throw new Error('still open');
        VirtualTimeScheduler.reset();
      },
    },
    {
      explanation: 'Closed at 30 minutes is also true of a session that closed long before.',
      answer: async (signIn: SignIn): Promise<void> => {
        const clock = VirtualTimeScheduler.getOrSet();
        try {
          const session = signIn();
          await clock.advanceTimeBy(ofMinutes(30));
          if (session.isOpen()) throw new Error('still open');
        } finally {
          VirtualTimeScheduler.reset();
        }
      },
    },
  ],
};
