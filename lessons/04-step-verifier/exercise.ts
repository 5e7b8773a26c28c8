import { Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { todo } from 'fluxlings/util';

/** 4.1 Verify: 3, 2, 1, and completion. */
export function verifyCountdown(countdown: Flux<number>): Promise<unknown> {
  return todo();
}

/** 4.2 Fix the bug: this should verify `Hello` and completion, but it passes for every Mono. */
export async function verifyGreeting(greeting: Mono<string>): Promise<void> {
  StepVerifier.create(greeting).expectNext('Hello').expectComplete();
}

/** 4.3 Verify: exactly these songs, in order, and completion. */
export function verifyPlaylist(player: Flux<string>, songs: string[]): Promise<unknown> {
  return todo();
}

/** 4.4 Verify: `BEGIN`, exactly `rows` lines of any content, `END`, and completion. */
export function verifyExport(lines: Flux<string>, rows: number): Promise<unknown> {
  return todo();
}

/** 4.5 Verify: one receipt whose id starts with `R-` and whose total is `total`, and completion. */
export function verifyReceipt(receipt: Mono<{ id: string; total: number }>, total: number): Promise<unknown> {
  return todo();
}

/** 4.6 Verify: any number of percentages below 100, then 100, and completion. */
export function verifyUpload(progress: Flux<number>): Promise<unknown> {
  return todo();
}

/** 4.7 Verify that the second number is one higher than the first. Then stop the machine, which never ends. */
export function verifySerials(serials: Flux<number>): Promise<unknown> {
  return todo();
}

/** 4.8 Verify: `checking`, and then a RangeError whose message contains `limit`. */
export function verifyWithdrawal(withdrawal: Flux<string>): Promise<unknown> {
  return todo();
}

/** 4.9 Verify: `unlocked`, `open`, and completion. Name the two steps `unlocks first` and `then opens`. */
export function verifyDoor(door: Flux<string>): Promise<unknown> {
  return todo();
}
