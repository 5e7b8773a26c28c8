import type { RequestListener, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Duration, Flux, Mono, Retry, TimeoutError } from 'fluxlings';
import { NotFoundError, onError, todo, UnavailableError } from 'fluxlings/util';
import type { StationPage, StationReading, WeatherBoard, WeatherSettings } from 'fluxlings/util';

/** 26.1 Fetch and parse the body. 404 is a NotFoundError, other trouble an UnavailableError. Cancelling aborts. */
export function fetchJson<T>(url: string): Mono<T> {
  return todo();
}

/** 26.2 Each station's name, once, from the page at `/stations` and those that follow it. */
export function allStations(getPage: (path: string) => Mono<StationPage>): Flux<string> {
  return todo();
}

/** 26.3 Up to three attempts of `limit` each, retrying only after a timeout or an UnavailableError. */
export function withPatience<T>(call: Mono<T>, limit: Duration): Mono<T> {
  return todo();
}

/** 26.4 Read `atOnce` stations at a time into one board, in order. One that fails reports `no answer`. */
export function readBoard(
  stations: Flux<string>,
  read: (station: string) => Mono<StationReading>,
  atOnce: number,
): Mono<WeatherBoard> {
  return todo();
}

/** 26.5 A board now, and another `pause` after each refresh ends. A failed refresh is skipped. */
export function refreshedBoards(board: Mono<WeatherBoard>, pause: Duration): Flux<WeatherBoard> {
  return todo();
}

/** 26.6 One run for as long as there are clients. A new client, or a slow one, gets the newest board. */
export function broadcastBoards(boards: Flux<WeatherBoard>): Flux<WeatherBoard> {
  return todo();
}

/** 26.7 Send the events as server-sent events, at the client's pace, until they end or it leaves. */
export function serveEvents(events: Flux<unknown>, response: ServerResponse): Mono<void> {
  return todo();
}

/** 26.8 The whole service: a listener, `(request, response) => { … }`, that sends each client the live boards. */
export function weatherService(settings: WeatherSettings): RequestListener {
  return todo();
}
