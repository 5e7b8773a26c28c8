import { Flux, Mono } from 'fluxlings';
import { PublisherProbe, StepVerifier, StepVerifierOptions, TestPublisher } from 'fluxlings/testing';
import type { Mistakes } from 'fluxlings/util';
import { expect, vi } from 'vitest';
import type * as answers from './exercise.ts';

const { create } = StepVerifier;
const named = (): StepVerifierOptions => StepVerifierOptions.create().scenarioName('Dispatch');

/** Runs a restock, and counts its subscriptions to the order. */
async function orders(restock: Parameters<typeof answers.verifyRestock>[0], stock: number): Promise<number> {
  const order = PublisherProbe.empty<void>();
  await create(restock(Mono.just(stock), order.mono())).verifyComplete();
  return order.subscribeCount();
}

export const mistakes: Mistakes<typeof answers> = {
  verifyBoilAlarm: [
    {
      explanation:
        'An alarm that leaves its source running sends the same signals. Only the source knows whether it was cancelled.',
      answer: async (alarm) => {
        await create(alarm(Flux.just(99, 100)))
          .expectNext(100)
          .verifyComplete();
      },
    },
    {
      explanation:
        'The alarm is never given a temperature that it should ignore, so one that goes off too soon passes.',
      answer: async (alarm) => {
        const source = TestPublisher.create<number>();
        await create(alarm(source.flux()))
          .then(() => source.next(100))
          .expectNext(100)
          .verifyComplete();
        source.assertCancelled();
      },
    },
  ],
  verifyRestock: [
    {
      explanation: 'Only the case that should order is checked. Code that orders every time passes that too.',
      answer: async (restock) => expect(await orders(restock, 0)).toBe(1),
    },
    {
      explanation: 'This checks that the order was placed, but not how often.',
      answer: async (restock) => {
        expect(await orders(restock, 0)).toBeGreaterThan(0);
        expect(await orders(restock, 1)).toBe(0);
      },
    },
  ],
  verifySignUp: [
    {
      explanation: 'The call is checked, but a call only builds a Mono. Nothing checks that anyone subscribed to it.',
      answer: async (signUp) => {
        const send = vi.fn(() => Mono.empty<void>());
        await create(signUp('ada@example.com', send)).verifyComplete();
        expect(send.mock.calls).toEqual([['ada@example.com', 'Welcome']]);
      },
    },
    {
      explanation: 'This shows that one mail went out, but not to whom or with what subject.',
      answer: async (signUp) => {
        const mail = PublisherProbe.empty<void>();
        await create(signUp('ada@example.com', () => mail.mono())).verifyComplete();
        expect(mail.subscribeCount()).toBe(1);
      },
    },
    {
      explanation: 'One call had the right arguments, but nothing rules out further calls.',
      answer: async (signUp) => {
        const mail = PublisherProbe.empty<void>();
        const send = vi.fn(() => mail.mono());
        await create(signUp('ada@example.com', send)).verifyComplete();
        expect(send).toHaveBeenCalledWith('ada@example.com', 'Welcome');
        mail.assertWasSubscribed();
      },
    },
  ],
  verifyRaffle: [
    {
      explanation:
        'The number of names is right and each is an entrant, but that still lets one be drawn in place of another.',
      answer: async (draw, entrants) => {
        await create(draw)
          .recordWith(() => [])
          .expectNextCount(entrants.length)
          .expectRecordedMatches((drawn) => drawn.every((name) => entrants.includes(name)))
          .verifyComplete();
      },
    },
    {
      explanation: 'This insists on the order of the list, but a draw may come in any order.',
      answer: async (draw, entrants) => void (await create(draw).expectNextSequence(entrants).verifyComplete()),
    },
  ],
  verifyMeterImport: [
    {
      explanation: 'This checks that -1 is among the discarded values, and lets any others through.',
      answer: async (readings) => {
        await create(readings)
          .expectNext(4, 7)
          .expectError()
          .verifyThenAssertThat()
          .hasDiscarded(-1)
          .hasOperatorErrors(1);
      },
    },
    {
      explanation: 'A filtered value is not dropped. That word is for signals that come after the end.',
      answer: async (readings) => {
        await create(readings)
          .expectNext(4, 7)
          .expectError()
          .verifyThenAssertThat()
          .hasDroppedExactly(-1)
          .hasOperatorErrors(1);
      },
    },
    {
      explanation:
        'An error signal looks the same wherever it arose, so expecting one does not show that a callback threw it.',
      answer: async (readings) => {
        await create(readings).expectNext(4, 7).expectError().verifyThenAssertThat().hasDiscardedExactly(-1);
      },
    },
  ],
  verifyLateValue: [
    {
      explanation:
        'Nothing is dropped, because the late word is never sent: a source that keeps the rules is silent after its end.',
      answer: async (shout) => {
        const words = TestPublisher.create<string>();
        await create(shout(words.flux()))
          .then(() => words.emit('tea').next('late'))
          .expectNext('TEA')
          .expectComplete()
          .verifyThenAssertThat()
          .hasDroppedExactly('late');
      },
    },
    {
      explanation:
        'The script ends at completion, so it cannot tell whether the late word was reported or simply lost.',
      answer: async (shout) => {
        const words = TestPublisher.createNoncompliant<string>(TestPublisher.Violation.CLEANUP_ON_TERMINATE);
        await create(shout(words.flux()))
          .then(() => words.emit('tea').next('late'))
          .expectNext('TEA')
          .verifyComplete();
      },
    },
  ],
  verifyDispatch: [
    {
      explanation: 'The scenario has its name, but the parcels are still printed in full, addresses included.',
      answer: async (dispatched, expected) =>
        void (await create(dispatched, named()).expectNext(expected).verifyComplete()),
    },
    {
      explanation:
        'The parcels are shortened before they are compared, so a wrong address passes. Only the printing should change.',
      answer: async (dispatched, expected) => {
        await create(
          dispatched.map(({ id }) => `parcel ${id}`),
          named(),
        )
          .expectNext(`parcel ${expected.id}`)
          .verifyComplete();
      },
    },
  ],
  verifyTannoy: [
    {
      explanation:
        'A subscriber arrives after the announcement, and a hot publisher does not repeat it. A script subscribes only when it is told to.',
      answer: async (announcements, announce) => {
        const script = create(announcements).expectNext('Doors closing').expectComplete();
        announce();
        await script.verify();
        await script.verify();
      },
    },
    {
      explanation: 'Only one subscriber is checked, so a tannoy that fails the second passes.',
      answer: async (announcements, announce) => {
        await create(announcements).then(announce).expectNext('Doors closing').verifyComplete();
      },
    },
  ],
  verifyFusedDoubler: [
    {
      explanation:
        'Fusion never changes the values. A verifier that does not ask for it cannot tell whether it was on offer.',
      answer: async (double) =>
        void (await create(double(Flux.range(1, 3)))
          .expectNext(2, 4, 6)
          .verifyComplete()),
    },
    {
      explanation: 'This accepts fusion of either kind, and only one of them is wanted.',
      answer: async (double) =>
        void (await create(double(Flux.range(1, 3)))
          .expectFusion()
          .expectNext(2, 4, 6)
          .verifyComplete()),
    },
  ],
  tracedInvoice: [
    {
      explanation:
        "A checkpoint describes what is above it. Placed before the tax, it marks the order's errors and misses those of the tax.",
      answer: (order, addTax) => order.checkpoint('loading the order').checkpoint('adding tax').flatMap(addTax),
    },
    {
      explanation: "Now the tax's errors are blamed on the order too: they pass every checkpoint below the `flatMap`.",
      answer: (order, addTax) =>
        order.flatMap((net) => addTax(net).checkpoint('adding tax')).checkpoint('loading the order'),
    },
  ],
};
