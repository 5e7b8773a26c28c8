import { Flux, Fuseable, Mono } from 'fluxlings';
import { PublisherProbe, StepVerifier, StepVerifierOptions, TestPublisher, ValueFormatters } from 'fluxlings/testing';
import { Parcel } from 'fluxlings/util';
import { expect, vi } from 'vitest';

/** 23.1 A TestPublisher never ends unless told to, and remembers being cancelled. */
export async function verifyBoilAlarm(alarm: (temperatures: Flux<number>) => Flux<number>): Promise<void> {
  const temperatures = TestPublisher.create<number>();
  await StepVerifier.create(alarm(temperatures.flux()))
    .then(() => temperatures.next(99, 100))
    .expectNext(100)
    .verifyComplete();
  temperatures.assertCancelled();
}

/** 23.2 Both branches complete empty, so only a probe can tell which was taken. */
export async function verifyRestock(restock: (stock: Mono<number>, order: Mono<void>) => Mono<void>): Promise<void> {
  const needed = PublisherProbe.empty<void>();
  await StepVerifier.create(restock(Mono.just(0), needed.mono())).verifyComplete();
  expect(needed.subscribeCount()).toBe(1);

  const needless = PublisherProbe.empty<void>();
  await StepVerifier.create(restock(Mono.just(1), needless.mono())).verifyComplete();
  needless.assertWasNotSubscribed();
}

/** 23.3 The mock sees the call, and the probe sees the subscription. */
export async function verifySignUp(
  signUp: (address: string, send: (to: string, subject: string) => Mono<void>) => Mono<void>,
): Promise<void> {
  const mail = PublisherProbe.empty<void>();
  const send = vi.fn(() => mail.mono());
  await StepVerifier.create(signUp('ada@example.com', send)).verifyComplete();
  expect(send).toHaveBeenCalledTimes(1);
  expect(send).toHaveBeenCalledWith('ada@example.com', 'Welcome');
  mail.assertWasSubscribed();
}

/** 23.4 The count takes the values, and the recording lets them be judged together. */
export async function verifyRaffle(draw: Flux<string>, entrants: readonly string[]): Promise<void> {
  await StepVerifier.create(draw)
    .recordWith(() => [])
    .expectNextCount(entrants.length)
    .consumeRecordedWith((drawn) => expect(drawn.toSorted()).toEqual(entrants.toSorted()))
    .verifyComplete();
}

/** 23.5 The script checks the signals, and the assertions check what happened on the way. */
export async function verifyMeterImport(readings: Flux<number>): Promise<void> {
  await StepVerifier.create(readings)
    .expectNext(4, 7)
    .expectError()
    .verifyThenAssertThat()
    .hasDiscardedExactly(-1)
    .hasOperatorErrors(1);
}

/** 23.6 Only a source that keeps its subscribers after the end can send them a late value. */
export async function verifyLateValue(shout: (words: Flux<string>) => Flux<string>): Promise<void> {
  const words = TestPublisher.createNoncompliant<string>(TestPublisher.Violation.CLEANUP_ON_TERMINATE);
  await StepVerifier.create(shout(words.flux()))
    .then(() => words.emit('tea').next('late'))
    .expectNext('TEA')
    .expectComplete()
    .verifyThenAssertThat()
    .hasDroppedExactly('late');
}

/** 23.7 The formatter changes only the wording: whole parcels are still compared. */
export async function verifyDispatch(dispatched: Mono<Parcel>, expected: Parcel): Promise<void> {
  const options = StepVerifierOptions.create()
    .scenarioName('Dispatch')
    .valueFormatter(ValueFormatters.forClass(Parcel, (parcel) => `parcel ${parcel.id}`));
  await StepVerifier.create(dispatched, options).expectNext(expected).verifyComplete();
}

/** 23.8 `verifyLater` subscribes at once, so both are listening before the announcement. */
export async function verifyTannoy(announcements: Flux<string>, announce: () => void): Promise<void> {
  const listen = (): StepVerifier =>
    StepVerifier.create(announcements).expectNext('Doors closing').expectComplete().verifyLater();
  const listeners = [listen(), listen()];
  announce();
  await Promise.all(listeners.map((listener) => listener.verify()));
}

/** 23.9 With no argument, `expectFusion` would settle for either mode. */
export async function verifyFusedDoubler(double: (numbers: Flux<number>) => Flux<number>): Promise<void> {
  await StepVerifier.create(double(Flux.range(1, 3)))
    .expectFusion(Fuseable.SYNC)
    .expectNext(2, 4, 6)
    .verifyComplete();
}

/** 23.10 The order's errors never pass through the inner Mono. */
export function tracedInvoice(order: Mono<number>, addTax: (net: number) => Mono<number>): Mono<number> {
  return order.checkpoint('loading the order').flatMap((net) => addTax(net).checkpoint('adding tax'));
}
