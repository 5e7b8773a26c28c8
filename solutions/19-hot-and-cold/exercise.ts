import { Duration, Flux, Mono } from 'fluxlings';

/** 19.1 `share` counts its subscribers, and is connected for as long as there are any. */
export function sharedTicker(feed: Flux<number>): Flux<number> {
  return feed.share();
}

/** 19.2 `autoConnect` waits for enough subscribers, and pays no attention to their leaving. */
export function quizForTeams(questions: Flux<string>, teams: number): Flux<string> {
  return questions.publish().autoConnect(teams);
}

/** 19.3 The history belongs to the connection, so it goes when `refCount` disconnects. */
export function currentTemperature(sensor: Flux<number>): Flux<number> {
  return sensor.replay(1).refCount();
}

/** 19.4 The grace period starts when the count reaches zero, and a new subscriber calls it off. */
export function lingeringSocket(socket: Flux<string>, grace: Duration): Flux<string> {
  return socket.publish().refCount(1, grace);
}

/** 19.5 The function form starts the source only when both branches are listening, and does so for each subscriber. */
export function importSummary(rows: Flux<number>): Mono<[number, number]> {
  return rows
    .publish((shared) =>
      Mono.zip(
        shared.count(),
        shared.reduce(0, (sum, row) => sum + row),
      ),
    )
    .next();
}

/** 19.6 `publish` is the group's one subscriber, and passes each value to both branches. */
export function sensorReports(
  readings: Flux<{ sensor: string; value: number }>,
  lowest: (values: Flux<number>) => Mono<number>,
  highest: (values: Flux<number>) => Mono<number>,
): Flux<[string, number, number]> {
  return readings
    .groupBy((reading) => reading.sensor)
    .flatMap((group) => {
      const values = group.map((reading) => reading.value);
      return values.publish((shared) => Mono.zip(Mono.just(group.key()), lowest(shared), highest(shared)));
    });
}

/** 19.7 A lifetime of zero hands the outcome to those who are waiting, and then forgets it. */
export function cachedToken(login: Mono<string>, validFor: Duration): Mono<string> {
  return login.cache(
    () => validFor,
    () => Duration.ZERO,
    () => Duration.ZERO,
  );
}

/** 19.8 One splitter for each symbol. `onBackpressureLatest` is below it, so each watcher runs its own. */
export function quoteService(connect: (symbol: string) => Flux<number>): (symbol: string) => Flux<number> {
  const feeds = new Map<string, Flux<number>>();
  return (symbol) => {
    const feed = feeds.get(symbol) ?? connect(symbol).replay(1).refCount();
    feeds.set(symbol, feed);
    return feed.onBackpressureLatest();
  };
}
