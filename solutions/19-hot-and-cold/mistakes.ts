import { Duration, Flux, Mono } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const summary = (rows: Flux<number>): Mono<[number, number]> =>
  Mono.zip(
    rows.count(),
    rows.reduce(0, (sum, row) => sum + row),
  );

/** `sensorReports`, with `prepare` applied to each group's values before they are used twice. */
function reportsWith(prepare: (values: Flux<number>) => Flux<number>): typeof answers.sensorReports {
  return (readings, lowest, highest) =>
    readings
      .groupBy((reading) => reading.sensor)
      .flatMap((group) => {
        const values = prepare(group.map((reading) => reading.value));
        return Mono.zip(Mono.just(group.key()), lowest(values), highest(values));
      });
}

function oneForEachSymbol(make: (symbol: string) => Flux<number>): (symbol: string) => Flux<number> {
  const feeds = new Map<string, Flux<number>>();
  return (symbol) => {
    const feed = feeds.get(symbol) ?? make(symbol);
    feeds.set(symbol, feed);
    return feed;
  };
}

export const mistakes: Mistakes<typeof answers> = {
  sharedTicker: [
    {
      explanation:
        'Subscribers wait and nothing starts. A ConnectableFlux does not subscribe to its source until it connects.',
      answer: (feed) => feed.publish(),
    },
    {
      explanation: 'The connection is shared, but it stays open when everyone has left. Nothing is counting them out.',
      answer: (feed) => feed.publish().autoConnect(),
    },
    {
      explanation:
        'Each subscriber opens its own connection. They share only if they all go through one and the same splitter.',
      answer: (feed) => Flux.defer(() => feed.share()),
    },
  ],
  quizForTeams: [
    {
      explanation: 'The quiz starts for the first team, so the others miss its beginning.',
      answer: (questions) => questions.publish().autoConnect(),
    },
    {
      explanation: 'The start is right, but the quiz is cancelled when the last team leaves.',
      answer: (questions, teams) => questions.publish().refCount(teams),
    },
    {
      explanation: 'A latecomer is given the questions that were asked before it joined. There should be no history.',
      answer: (questions, teams) => questions.replay().autoConnect(teams),
    },
  ],
  currentTemperature: [
    {
      explanation: 'A latecomer sees nothing until the next reading, because no history is kept.',
      answer: (sensor) => sensor.share(),
    },
    {
      explanation: 'The history is right, but the sensor is never cancelled once it has started.',
      answer: (sensor) => sensor.cache(1),
    },
    {
      explanation:
        'A latecomer gets every reading so far. The history has no limit, and grows for as long as the sensor runs.',
      answer: (sensor) => sensor.replay().refCount(),
    },
  ],
  lingeringSocket: [
    {
      explanation: 'The socket closes the moment that the last subscriber leaves, so the next page has to reconnect.',
      answer: (socket) => socket.share(),
    },
    {
      explanation:
        'The socket is never closed. The duration of a cache limits the age of its history, not its connection.',
      answer: (socket, grace) => socket.cache(grace),
    },
  ],
  importSummary: [
    {
      explanation:
        'The rows are read once for all time, so a second subscriber gets the old answer and not a reading of its own.',
      answer: (rows) => summary(rows.cache()),
    },
    {
      explanation:
        'It works once. The splitter is made during assembly and connects a single time, so a second subscriber waits for ever.',
      answer: (rows) => summary(rows.publish().autoConnect(2)),
    },
    {
      explanation: 'Each branch has a subscription of its own to the rows, so they are always read twice.',
      answer: (rows) => summary(rows),
    },
  ],
  sensorReports: [
    {
      explanation:
        'The first branch starts the group before the second is listening, so the second misses its first value.',
      answer: reportsWith((values) => values.share()),
    },
    {
      explanation: 'Both branches wait for ever: they are subscribed to a splitter that nothing connects.',
      answer: reportsWith((values) => values.publish()),
    },
  ],
  cachedToken: [
    {
      explanation:
        'The failure is hidden but still remembered. Those waiting should get it, and the next subscriber a new login.',
      answer: (login, validFor) => login.onErrorComplete().cache(validFor),
    },
    {
      explanation: 'Failures are forgotten, but an empty answer is an outcome too, and it is still kept.',
      answer: (login, validFor) =>
        login.cache(
          () => validFor,
          () => Duration.ZERO,
          () => validFor,
        ),
    },
    {
      explanation: 'Nothing is reused. Each subscriber has a cache to itself, or none, and so logs in again.',
      answer: (login, validFor) => Mono.defer(() => login.cache(validFor)),
    },
  ],
  quoteService: [
    {
      explanation: 'Every call makes a new splitter, so each watcher has a connection to itself.',
      answer: (connect) => (symbol) => connect(symbol).replay(1).refCount().onBackpressureLatest(),
    },
    {
      explanation:
        'A slow watcher is not brought up to date. Its protection has to be its own, and so cannot be above the splitter.',
      answer: (connect) => oneForEachSymbol((symbol) => connect(symbol).onBackpressureLatest().replay(1).refCount()),
    },
    {
      explanation: 'A symbol’s connection stays open after its last watcher has left.',
      answer: (connect) => oneForEachSymbol((symbol) => connect(symbol).cache(1).onBackpressureLatest()),
    },
  ],
};
