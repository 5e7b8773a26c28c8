import { BufferOverflowStrategy, Duration, Flux, type Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';

/** 16.1 Only while there is no demand can a publisher show that it waits. */
export function verifyPatience(tickets: () => Flux<number>): Promise<unknown> {
  return StepVerifier.withVirtualTime(tickets, 0)
    .expectSubscription()
    .expectNoEvent(Duration.ofMinutes(1))
    .thenRequest(1)
    .expectNext(1)
    .expectNoEvent(Duration.ofMinutes(1))
    .thenRequest(2)
    .expectNext(2, 3)
    .verifyComplete();
}

/** 16.2 Without the flag, the limit applies to the request as well as to the output. */
export function archiveSample(archive: Flux<string>, count: number): Flux<string> {
  return archive.map((record) => record.toUpperCase()).take(count);
}

/** 16.3 The sum requests everything, and the operator above it turns that into batches. */
export function totalInBatches(amounts: Flux<number>, batch: number): Mono<number> {
  return amounts.limitRate(batch).reduce(0, (total, amount) => total + amount);
}

/** 16.4 The 256 is only a default. With a prefetch of 1, an album is loaded when the one before is used up. */
export function photosOfAlbums(albums: Flux<string[]>): Flux<string> {
  return albums.flatMapIterable((album) => album, 1);
}

/** 16.5 There is no demand during a drawing, and each position that arrives then replaces the one that waits. */
export function drawPositions(positions: Flux<number>, draw: (position: number) => Mono<string>): Flux<string> {
  return positions.onBackpressureLatest().concatMap(draw);
}

/** 16.6 The clock now always has demand, and a tick that finds none below is thrown away. */
export function healthChecks(period: Duration, check: () => Mono<string>): Flux<string> {
  return Flux.interval(period)
    .onBackpressureDrop()
    .concatMap(() => check());
}

/** 16.7 With no strategy, the overflow error takes its turn behind the values in the queue. */
export function ledgerFeed(entries: Flux<string>, capacity: number): Flux<string> {
  return entries.onBackpressureBuffer(capacity);
}

/** 16.8 A caller is requested only for a free agent, so the rest meet the bounded queue. */
export function supportDesk(
  callers: Flux<string>,
  agents: number,
  lines: number,
  answer: (caller: string) => Mono<string>,
  turnAway: (caller: string) => void,
): Flux<string> {
  return callers.onBackpressureBuffer(lines, turnAway, BufferOverflowStrategy.DROP_LATEST).flatMap(answer, agents);
}
