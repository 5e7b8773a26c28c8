import { Duration, type Flux, type Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';

/** 10.1 `thenAwait` moves the clock and allows signals on the way, which is what "within" means. */
export function verifyNightlyReport(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build).thenAwait(Duration.ofHours(8)).expectNext('ready').verifyComplete();
}

/** 10.2 The verifier calls `build` once virtual time is on, so the delay picks the virtual scheduler. */
export function verifyParcel(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build).thenAwait(Duration.ofDays(2)).expectNext('delivered').verifyComplete();
}

/** 10.3 `thenAwait` is virtual time and the limit of `verify` is real time, so the limit may be the shorter. */
export function verifyAutosave(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build)
    .thenAwait(Duration.ofMillis(500))
    .expectNext('saved')
    .expectComplete()
    .verify(Duration.ofMillis(200));
}

/** 10.4 The subscription is a signal, and has to be expected before the silence. */
export function verifyEggTimer(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build)
    .expectSubscription()
    .expectNoEvent(Duration.ofMinutes(3))
    .expectNext('ring')
    .verifyComplete();
}

/** 10.5 Silence sets the earliest time and the wait after it the latest. `tookMoreThan` reads the real clock. */
export function verifyCoolingOff(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build)
    .expectSubscription()
    .expectNoEvent(Duration.ofDays(14))
    .thenAwait(Duration.ofDays(1))
    .expectNext('confirmed')
    .verifyComplete();
}

/** 10.6 Each silence is the gap since the signal before, and completion gets one too. */
export function verifyTrafficLight(build: () => Flux<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build)
    .expectNext('red')
    .expectNoEvent(Duration.ofSeconds(30))
    .expectNext('green')
    .expectNoEvent(Duration.ofSeconds(45))
    .expectNext('amber')
    .expectNoEvent(Duration.ofSeconds(5))
    .verifyComplete();
}

/** 10.7 `verifyTimeout` fails on any signal after `armed`, even one in the same burst. */
export function verifyQuietAlarm(build: () => Flux<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build).expectNext('armed').verifyTimeout(Duration.ofHours(24));
}

/** 10.8 Steps are only listed until `verify`, so a loop can list them. */
export function verifyHeartbeat(build: () => Flux<number>, beats: number): Promise<unknown> {
  let script = StepVerifier.withVirtualTime(build).expectSubscription();
  for (let beat = 0; beat < beats; beat++) {
    script = script.expectNoEvent(Duration.ofMinutes(1)).expectNext(beat);
  }
  return script.thenCancel().verify();
}

/** 10.9 The clock is on before the session sets its timer, and `finally` turns it off whatever the verdict. */
export async function verifySessionExpiry(signIn: () => { isOpen(): boolean }): Promise<void> {
  const clock = VirtualTimeScheduler.getOrSet();
  try {
    const session = signIn();
    await clock.advanceTimeBy(Duration.ofSeconds(30 * 60 - 1));
    if (!session.isOpen()) throw new Error('The session closed early.');
    await clock.advanceTimeBy(Duration.ofSeconds(1));
    if (session.isOpen()) throw new Error('The session is still open.');
  } finally {
    VirtualTimeScheduler.reset();
  }
}
