import { BufferOverflowStrategy, Duration, Flux } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const add = (total: number, amount: number): number => total + amount;

export const mistakes: Mistakes<typeof answers> = {
  verifyPatience: [
    {
      explanation: 'The script never leaves the publisher without demand, so one that ignores demand looks the same.',
      answer: (tickets) => StepVerifier.withVirtualTime(tickets).expectNext(1, 2, 3).verifyComplete(),
    },
    {
      explanation: 'The second request is made the moment that 1 arrives, so nothing checks that 2 would have waited.',
      answer: (tickets) =>
        StepVerifier.withVirtualTime(tickets, 0)
          .expectSubscription()
          .expectNoEvent(Duration.ofMinutes(1))
          .thenRequest(1)
          .expectNext(1)
          .thenRequest(2)
          .expectNext(2, 3)
          .verifyComplete(),
    },
  ],
  archiveSample: [
    {
      explanation: 'Each request is small now, but they are topped up, so the total still goes beyond `count`.',
      answer: (archive, count) =>
        archive
          .limitRate(count)
          .map((record) => record.toUpperCase())
          .take(count, false),
    },
    {
      explanation: 'Nothing ends the sequence after `count` records. Limiting each request does not limit the total.',
      answer: (archive, count) => archive.limitRate(count).map((record) => record.toUpperCase()),
    },
  ],
  totalInBatches: [
    {
      explanation:
        'The database is asked for everything at once: an operator that needs all the values requests them all.',
      answer: (amounts) => amounts.reduce(0, add),
    },
    {
      explanation: 'Only the first batch is added up. The limit is on each order, not on the total.',
      answer: (amounts, batch) => amounts.take(batch).reduce(0, add),
    },
    {
      explanation: 'The rows are ordered one by one, which is within the limit but costs a round trip for each.',
      answer: (amounts) => amounts.limitRate(1).reduce(0, add),
    },
  ],
  photosOfAlbums: [
    {
      explanation:
        'The step that unpacks the albums still asks for 256 in advance, however little is requested from it.',
      answer: (albums) => albums.flatMapIterable((album) => album).limitRate(1),
    },
    {
      explanation: 'Few albums are loaded, but the later ones never are. You have limited the total, not the lead.',
      answer: (albums) => albums.take(3).flatMapIterable((album) => album),
    },
  ],
  drawPositions: [
    {
      explanation: 'Every position that comes during a drawing is lost, even the newest, so the map can end up wrong.',
      answer: (positions, draw) => positions.onBackpressureDrop().concatMap(draw),
    },
    {
      explanation: 'Every position waits its turn, so the map falls further and further behind the vehicle.',
      answer: (positions, draw) => positions.onBackpressureBuffer().concatMap(draw),
    },
    {
      explanation:
        'Nothing is skipped and the drawings overlap. The drawing step asks for many at once, so there is always demand.',
      answer: (positions, draw) => positions.onBackpressureLatest().flatMap(draw),
    },
  ],
  healthChecks: [
    {
      explanation: 'The missed ticks are kept, so a slow check is followed by a rush of checks between the ticks.',
      answer: (period, check) =>
        Flux.interval(period)
          .onBackpressureBuffer()
          .concatMap(() => check()),
    },
    {
      explanation:
        'The clock still runs out of demand. Nothing between it and the slow step deals with a surplus tick.',
      answer: (period, check) =>
        Flux.interval(period)
          .concatMap(() => check())
          .onBackpressureDrop(),
    },
    {
      explanation: 'The error has gone because every tick starts a check, even while another is running.',
      answer: (period, check) => Flux.interval(period).flatMap(() => check()),
    },
  ],
  ledgerFeed: [
    {
      explanation: 'The queue has no limit, so an overload is never reported and only uses up memory.',
      answer: (entries) => entries.onBackpressureBuffer(),
    },
    {
      explanation: 'The run fails at the first entry that has to wait. None is given room to.',
      answer: (entries) => entries.onBackpressureError(),
    },
    {
      explanation: 'When the queue is full an entry is dropped to make room, and nobody is told.',
      answer: (entries, capacity) => entries.onBackpressureBuffer(capacity, BufferOverflowStrategy.DROP_OLDEST),
    },
  ],
  supportDesk: [
    {
      explanation: 'The results keep the order of the calls, so one long call holds up those that finished before it.',
      answer: (callers, agents, lines, answer, turnAway) =>
        callers
          .onBackpressureBuffer(lines, turnAway, BufferOverflowStrategy.DROP_LATEST)
          .flatMapSequential(answer, agents),
    },
    {
      explanation: 'The caller who has held longest is turned away, instead of the one who has just rung.',
      answer: (callers, agents, lines, answer, turnAway) =>
        callers.onBackpressureBuffer(lines, turnAway, BufferOverflowStrategy.DROP_OLDEST).flatMap(answer, agents),
    },
    {
      explanation: 'Everybody is answered at once. The answering step requests so many that nobody ever has to hold.',
      answer: (callers, _agents, lines, answer, turnAway) =>
        callers.onBackpressureBuffer(lines, turnAway, BufferOverflowStrategy.DROP_LATEST).flatMap(answer),
    },
    {
      explanation: 'The first caller too many closes the desk. Unless told otherwise, a full queue ends the run.',
      answer: (callers, agents, lines, answer, turnAway) =>
        callers.onBackpressureBuffer(lines, turnAway).flatMap(answer, agents),
    },
  ],
};
