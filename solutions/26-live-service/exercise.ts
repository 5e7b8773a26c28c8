import type { RequestListener, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Duration, Mono, Retry, TimeoutError, type Flux } from 'fluxlings';
import { NotFoundError, onError, UnavailableError } from 'fluxlings/util';
import type { StationPage, StationReading, WeatherBoard, WeatherSettings } from 'fluxlings/util';

/** 26.1 One signal covers the head and the body. From here on, failures are classes, not statuses. */
export function fetchJson<T>(url: string): Mono<T> {
  return Mono.fromFuture(async (signal) => {
    const response = await fetch(url, { signal });
    const body = await response.text();
    if (response.status === 404) throw new NotFoundError(`${url} was not found`);
    if (!response.ok) throw new UnavailableError(`${url} answered ${response.status}`);
    return JSON.parse(body) as T;
  }).onErrorMap(TypeError, (cause) => new UnavailableError(`${url} could not be reached`, { cause }));
}

/** 26.2 Only `next` says whether there is more. `distinct` starts afresh for each subscription, so for each refresh. */
export function allStations(getPage: (path: string) => Mono<StationPage>): Flux<string> {
  return getPage('/stations')
    .expand((page) => (page.next ? getPage(page.next) : Mono.empty()))
    .concatMapIterable((page) => page.stations)
    .distinct();
}

/** 26.3 Above the retry, the timeout starts again for each attempt, and cancels the one that is too slow. */
export function withPatience<T>(call: Mono<T>, limit: Duration): Mono<T> {
  const policy = Retry.backoff(2, Duration.ofMillis(100))
    .filter((error) => error instanceof TimeoutError || error instanceof UnavailableError)
    .onRetryExhaustedThrow((_spec, signal) => signal.failure());
  return call.timeout(limit).retryWhen(policy);
}

/** 26.4 The fallback is on the inner Mono, so a failure costs one row and not the board. */
export function readBoard(
  stations: Flux<string>,
  read: (station: string) => Mono<StationReading>,
  atOnce: number,
): Mono<WeatherBoard> {
  return stations
    .flatMapSequential((station) => read(station).onErrorReturn({ station, report: 'no answer' }), atOnce)
    .collectList();
}

/** 26.5 The failure becomes a completion above the repeat, so it ends one refresh and not all of them. */
export function refreshedBoards(board: Mono<WeatherBoard>, pause: Duration): Flux<WeatherBoard> {
  return board.onErrorComplete().repeatWhen((rounds) => rounds.delayElements(pause));
}

/** 26.6 Below the sharing, each client has its own `onBackpressureLatest`, which never keeps the others waiting. */
export function broadcastBoards(boards: Flux<WeatherBoard>): Flux<WeatherBoard> {
  return boards.replay(1).refCount().onBackpressureLatest();
}

/** 26.7 `pipeline` turns a full socket into no demand, and a closed one into a cancel. */
export function serveEvents(events: Flux<unknown>, response: ServerResponse): Mono<void> {
  const frames = events.map((event) => `data: ${JSON.stringify(event)}\n\n`);
  return Mono.fromFuture((signal) => {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    return pipeline(Readable.from(frames), response, { signal });
  })
    .onErrorComplete((error) => 'code' in error && error.code === 'ERR_STREAM_PREMATURE_CLOSE')
    .then();
}

/** 26.8 The shared Flux is assembled once, and does nothing until the listener subscribes for a client. */
export function weatherService(settings: WeatherSettings): RequestListener {
  const { upstream, atOnce, limit, pause } = settings;
  const get = <T>(path: string): Mono<T> => withPatience(fetchJson<T>(upstream + path), limit);
  const board = readBoard(allStations(get), (station) => get(`/stations/${encodeURIComponent(station)}`), atOnce);
  const boards = broadcastBoards(refreshedBoards(board, pause));
  return (_request, response) => void serveEvents(boards, response).subscribe(undefined, onError);
}
