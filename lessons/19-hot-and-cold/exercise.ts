import { Duration, Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 19.1 One connection for all subscribers, open only while there are any. No history. */
export function sharedTicker(feed: Flux<number>): Flux<number> {
  return todo();
}

/** 19.2 Start when `teams` subscribers have come, and run on even if they leave. No history. */
export function quizForTeams(questions: Flux<string>, teams: number): Flux<string> {
  return todo();
}

/** 19.3 One subscription while there are subscribers. A latecomer gets the latest reading at once. */
export function currentTemperature(sensor: Flux<number>): Flux<number> {
  return todo();
}

/** 19.4 One connection for all, closed only after `grace` without a subscriber. No history. */
export function lingeringSocket(socket: Flux<string>, grace: Duration): Flux<string> {
  return todo();
}

/** 19.5 Fix the bug: this should read the rows once, but it reads them twice or leaves some out of the sum. */
export function importSummary(rows: Flux<number>): Mono<[number, number]> {
  const shared = rows.share();
  return Mono.zip(
    shared.count(),
    shared.reduce(0, (sum, row) => sum + row),
  );
}

/** 19.6 Fix the bug: this should emit `[sensor, lowest, highest]`, but it fails with an IllegalStateError. */
export function sensorReports(
  readings: Flux<{ sensor: string; value: number }>,
  lowest: (values: Flux<number>) => Mono<number>,
  highest: (values: Flux<number>) => Mono<number>,
): Flux<[string, number, number]> {
  return readings
    .groupBy((reading) => reading.sensor)
    .flatMap((group) => {
      const values = group.map((reading) => reading.value);
      return Mono.zip(Mono.just(group.key()), lowest(values), highest(values));
    });
}

/** 19.7 Fix the bug: a token should be reused for `validFor`, but a failure or an empty answer should not. */
export function cachedToken(login: Mono<string>, validFor: Duration): Mono<string> {
  return login.cache(validFor);
}

/** 19.8 One connection for each watched symbol, the latest price for latecomers, and no waiting for slow watchers. */
export function quoteService(connect: (symbol: string) => Flux<number>): (symbol: string) => Flux<number> {
  return todo();
}
