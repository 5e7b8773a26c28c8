import { Duration, Mono } from 'fluxlings';
import { faker, sleep, todo } from 'fluxlings/util';

/** 2.1 Each subscriber gets the dispenser's next number. None is taken before. */
export function ticket(dispenser: () => number): Mono<number> {
  return todo();
}

/** 2.2 Emit what the cache holds at the moment of subscription, or complete empty. */
export function cached(cache: Map<string, string>, key: string): Mono<string> {
  return todo();
}

/** 2.3 Fix the bug: settings that are not valid JSON should give the default of 20, but the call throws. */
export function pageSize(settings: string): Mono<number> {
  return Mono.just(JSON.parse(settings))
    .map((parsed) => Number(parsed.pageSize))
    .onErrorReturn(20);
}

/** 2.4 For each subscriber, sleep for `effort` and then emit a new made-up full name. */
export function slowName(effort: Duration): Mono<string> {
  return todo();
}

/** 2.5 Run the job for each subscriber, and report only that it has finished or failed. */
export function backup(job: () => Promise<number>): Mono<void> {
  return todo();
}

/** 2.6 The page at `url`: one request for each subscriber, and none before. */
export function download(fetchPage: (url: string) => Promise<string>, url: string): Mono<string> {
  return todo();
}

/** 2.7 Follow `main` if it is healthy at the moment of subscription, and `standby` if not. */
export function route(isHealthy: () => boolean, main: Mono<string>, standby: Mono<string>): Mono<string> {
  return todo();
}

/** 2.8 Resolve with the user's name, or with `Guest` if there is none. Reject if the Mono fails. */
export async function nameOrGuest(user: Mono<string>): Promise<string> {
  return todo();
}
