import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { todo } from 'fluxlings/util';

/** 10.1 Verify: `ready` and completion, within 8 hours. */
export function verifyNightlyReport(build: () => Mono<string>): Promise<unknown> {
  return todo();
}

/** 10.2 Fix the bug: this should verify `delivered` and completion within 2 days, but it waits in real time. */
export function verifyParcel(build: () => Mono<string>): Promise<unknown> {
  const parcel = build();
  return StepVerifier.withVirtualTime(() => parcel)
    .thenAwait(Duration.ofDays(2))
    .expectNext('delivered')
    .verifyComplete();
}

/** 10.3 Fix the bug: this should verify `saved` within 500 ms, but it hangs. Also limit it to 200 ms of real time. */
export function verifyAutosave(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build).expectNext('saved').verifyComplete();
}

/** 10.4 Fix the bug: this should verify `ring` after exactly 3 minutes, but it fails at once. */
export function verifyEggTimer(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build).expectNoEvent(Duration.ofMinutes(3)).expectNext('ring').verifyComplete();
}

/** 10.5 Fix the bug: this should verify `confirmed` after 14 to 15 days, but it rejects a correct order. */
export function verifyCoolingOff(build: () => Mono<string>): Promise<unknown> {
  return StepVerifier.withVirtualTime(build)
    .thenAwait(Duration.ofDays(15))
    .expectNext('confirmed')
    .expectComplete()
    .verifyThenAssertThat()
    .tookMoreThan(Duration.ofDays(14));
}

/** 10.6 Verify: `red` at once, `green` at 30 s, `amber` at 75 s, and completion at 80 s. */
export function verifyTrafficLight(build: () => Flux<string>): Promise<unknown> {
  return todo();
}

/** 10.7 Verify: `armed` at once, and then no signal of any kind for 24 hours. */
export function verifyQuietAlarm(build: () => Flux<string>): Promise<unknown> {
  return todo();
}

/** 10.8 Verify the first `beats` numbers from 0, exactly one each minute. Then stop the heartbeat. */
export function verifyHeartbeat(build: () => Flux<number>, beats: number): Promise<unknown> {
  return todo();
}

/** 10.9 Throw unless the session is open at 29:59 and closed at 30:00. Always turn virtual time off again. */
export async function verifySessionExpiry(signIn: () => { isOpen(): boolean }): Promise<void> {
  return todo();
}
