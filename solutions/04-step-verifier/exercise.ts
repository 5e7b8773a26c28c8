import type { Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';

/** 4.1 Expecting the completion is what rules out a fourth value. */
export function verifyCountdown(countdown: Flux<number>): Promise<unknown> {
  return StepVerifier.create(countdown).expectNext(3, 2, 1).verifyComplete();
}

/** 4.2 `verify` runs the script, and `await` lets its failure reach the caller. */
export async function verifyGreeting(greeting: Mono<string>): Promise<void> {
  await StepVerifier.create(greeting).expectNext('Hello').expectComplete().verify();
}

/** 4.3 `expectNextSequence` expects one value for each element of the list. */
export function verifyPlaylist(player: Flux<string>, songs: string[]): Promise<unknown> {
  return player.as(StepVerifier.create).expectNextSequence(songs).verifyComplete();
}

/** 4.4 A count pins down how many rows there are, without saying what is in them. */
export function verifyExport(lines: Flux<string>, rows: number): Promise<unknown> {
  return StepVerifier.create(lines).expectNext('BEGIN').expectNextCount(rows).expectNext('END').verifyComplete();
}

/** 4.5 A predicate checks what is known of a value that cannot be written down. */
export function verifyReceipt(receipt: Mono<{ id: string; total: number }>, total: number): Promise<unknown> {
  return StepVerifier.create(receipt)
    .expectNextMatches((actual) => actual.id.startsWith('R-') && actual.total === total)
    .verifyComplete();
}

/** 4.6 The first value that fails the predicate is left for the next step. */
export function verifyUpload(progress: Flux<number>): Promise<unknown> {
  return StepVerifier.create(progress)
    .thenConsumeWhile((percent) => percent < 100)
    .expectNext(100)
    .verifyComplete();
}

/** 4.7 The predicate reads `first` when its step runs, by which time it has been set. */
export function verifySerials(serials: Flux<number>): Promise<unknown> {
  let first = 0;
  return StepVerifier.create(serials)
    .consumeNextWith((serial) => (first = serial))
    .expectNextMatches((serial) => serial === first + 1)
    .thenCancel()
    .verify();
}

/** 4.8 A script has one ending, so one predicate checks both the class and the message. */
export function verifyWithdrawal(withdrawal: Flux<string>): Promise<unknown> {
  return StepVerifier.create(withdrawal)
    .expectNext('checking')
    .verifyErrorMatches((error) => error instanceof RangeError && error.message.includes('limit'));
}

/** 4.9 `as` names the step before it. */
export function verifyDoor(door: Flux<string>): Promise<unknown> {
  return StepVerifier.create(door)
    .expectNext('unlocked')
    .as('unlocks first')
    .expectNext('open')
    .as('then opens')
    .verifyComplete();
}
