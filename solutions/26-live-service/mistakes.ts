import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Duration, Mono, Retry, TimeoutError, type Flux } from 'fluxlings';
import { NotFoundError, UnavailableError, type Mistakes } from 'fluxlings/util';
import type { WeatherBoard, WeatherSettings } from 'fluxlings/util';
import * as answers from './exercise.ts';

const { allStations, broadcastBoards, fetchJson, readBoard, refreshedBoards, serveEvents, withPatience } = answers;
const backoff = Retry.backoff(2, Duration.ofMillis(100));
const isPassing = (error: Error): boolean => error instanceof TimeoutError || error instanceof UnavailableError;
const noAnswer = (station: string): WeatherBoard[number] => ({ station, report: 'no answer' });
const frameOf = (event: unknown): string => `data: ${JSON.stringify(event)}\n\n`;

function sendHead(response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
}

function boardsOf({ upstream, atOnce, limit, pause }: WeatherSettings, patience = withPatience): Flux<WeatherBoard> {
  const get = <T>(path: string): Mono<T> => patience(fetchJson<T>(upstream + path), limit);
  return refreshedBoards(
    readBoard(allStations(get), (station) => get(`/stations/${station}`), atOnce),
    pause,
  );
}

export const mistakes: Mistakes<typeof answers> = {
  fetchJson: [
    {
      explanation: '`fetch` resolves for any status, so the body of an error page is emitted as if it were the answer.',
      answer: (url) =>
        Mono.fromFuture(async (signal) => (await fetch(url, { signal })).json()).onErrorMap(
          TypeError,
          () => new UnavailableError(url),
        ),
    },
    {
      explanation: 'The subscriber stops listening, but the request goes on: `fetch` is never told of the cancel.',
      answer: (url) =>
        Mono.fromFuture(async () => {
          const response = await fetch(url);
          if (!response.ok) throw response.status === 404 ? new NotFoundError(url) : new UnavailableError(url);
          return response.json();
        }).onErrorMap(TypeError, () => new UnavailableError(url)),
    },
  ],
  allStations: [
    {
      explanation: 'A name that is on two pages is emitted twice, unless the two happen to be neighbours.',
      answer: (getPage) =>
        getPage('/stations')
          .expand(({ next }) => (next ? getPage(next) : Mono.empty()))
          .concatMapIterable((page) => page.stations)
          .distinctUntilChanged(),
    },
    {
      explanation: 'The paging ends at an empty page, although that page says that there is another.',
      answer: (getPage) =>
        getPage('/stations')
          .expand(({ next, stations }) => (next && stations.length > 0 ? getPage(next) : Mono.empty()))
          .concatMapIterable((page) => page.stations)
          .distinct(),
    },
  ],
  withPatience: [
    {
      explanation: 'The limit is one budget for all the attempts, and the retry never sees its error.',
      answer: (call, limit) =>
        call.retryWhen(backoff.filter(isPassing).onRetryExhaustedThrow((_, signal) => signal.failure())).timeout(limit),
    },
    {
      explanation: "When the retries run out, the caller gets the retry's own error instead of the last attempt's.",
      answer: (call, limit) => call.timeout(limit).retryWhen(backoff.filter(isPassing)),
    },
    {
      explanation: 'Every error is retried, and at once, which gives a struggling server no time to recover.',
      answer: (call, limit) => call.timeout(limit).retry(2),
    },
  ],
  readBoard: [
    {
      explanation: 'The rows are in the order in which the answers came, so they would jump about with each refresh.',
      answer: (stations, read, atOnce) =>
        stations.flatMap((station) => read(station).onErrorReturn(noAnswer(station)), atOnce).collectList(),
    },
    {
      explanation:
        'All the stations are read at once. Nothing passes the limit on to the operator that starts the reads.',
      answer: (stations, read) =>
        stations.flatMapSequential((station) => read(station).onErrorReturn(noAnswer(station))).collectList(),
    },
    {
      explanation: 'The failure is handled after it has ended the whole sequence, so the other stations are lost.',
      answer: (stations, read, atOnce) =>
        stations.flatMapSequential(read, atOnce).onErrorReturn(noAnswer('?')).collectList(),
    },
  ],
  refreshedBoards: [
    {
      explanation: 'The error passes through the repeat before it is handled, so one failed refresh is the last.',
      answer: (board, pause) => board.repeatWhen((rounds) => rounds.delayElements(pause)).onErrorComplete(),
    },
    {
      explanation: 'A failed refresh is followed by another at once, so an upstream that is down gets no rest at all.',
      answer: (board, pause) => board.retry().repeatWhen((rounds) => rounds.delayElements(pause)),
    },
  ],
  broadcastBoards: [
    {
      explanation:
        'Boards are skipped above the sharing, for everyone. Below it, a slow client still holds the others up.',
      answer: (boards) => boards.onBackpressureLatest().replay(1).refCount(),
    },
    {
      explanation: 'Nothing is remembered, so a client that joins has an empty page until the next refresh.',
      answer: (boards) => boards.share().onBackpressureLatest(),
    },
    {
      explanation: 'The run starts with the first client, but nothing stops it when the last one has left.',
      answer: (boards) => boards.cache(1).onBackpressureLatest(),
    },
  ],
  serveEvents: [
    {
      explanation:
        'Events are written whether or not the client reads, so its backlog grows in your memory without limit.',
      answer: (events, response) =>
        Mono.create((sink) => {
          sendHead(response);
          const run = events.subscribe(
            (event) => response.write(frameOf(event)),
            (error) => sink.error(error),
            () => response.end(),
          );
          response.on('close', () => sink.success());
          sink.onDispose(() => {
            run.dispose();
            response.destroy();
          });
        }),
    },
    {
      explanation: 'A client that leaves is reported as a failure, but that is how every endless response ends.',
      answer: (events, response) =>
        Mono.fromRunnable(() => {
          sendHead(response);
          return pipeline(Readable.from(events.map(frameOf)), response);
        }),
    },
  ],
  weatherService: [
    {
      explanation: 'Each client gets a pipeline of its own, so the load on the upstream grows with every visitor.',
      answer: (settings) => (_, response) =>
        void serveEvents(broadcastBoards(boardsOf(settings)), response).subscribe(),
    },
    {
      explanation:
        'The calls go upstream bare, with no retry and no time limit, so one hiccup costs a station or a board.',
      answer: (settings) => {
        const boards = broadcastBoards(boardsOf(settings, (call) => call));
        return (_, response) => void serveEvents(boards, response).subscribe();
      },
    },
  ],
};
