import { Mono, type Duration } from 'fluxlings';
import { faker, sleep } from 'fluxlings/util';

/** 2.1 The Mono gets the function rather than its result, and calls it for each subscriber. */
export function ticket(dispenser: () => number): Mono<number> {
  return Mono.fromSupplier(dispenser);
}

/** 2.2 The lookup happens at subscription, and a supplier's undefined means empty. */
export function cached(cache: Map<string, string>, key: string): Mono<string> {
  return Mono.fromSupplier(() => cache.get(key));
}

/** 2.3 Inside `fromCallable` the exception becomes an error signal, which `onErrorReturn` can see. */
export function pageSize(settings: string): Mono<number> {
  return Mono.fromCallable(() => JSON.parse(settings))
    .map((parsed) => Number(parsed.pageSize))
    .onErrorReturn(20);
}

/** 2.4 All the work is inside the supplier, so none of it happens during assembly. */
export function slowName(effort: Duration): Mono<string> {
  return Mono.fromSupplier(async () => {
    await sleep(effort);
    return faker.person.fullName();
  });
}

/** 2.5 `fromRunnable` waits for the promise that its function returns, and ignores the value. */
export function backup(job: () => Promise<number>): Mono<void> {
  return Mono.fromRunnable(job);
}

/** 2.6 A promise starts when it is made, so it must be made at subscription. */
export function download(fetchPage: (url: string) => Promise<string>, url: string): Mono<string> {
  return Mono.fromFuture(() => fetchPage(url));
}

/** 2.7 `defer` puts off the choice itself. */
export function route(isHealthy: () => boolean, main: Mono<string>, standby: Mono<string>): Mono<string> {
  return Mono.defer(() => (isHealthy() ? main : standby));
}

/** 2.8 `block` subscribes, and gives undefined for an empty Mono. */
export async function nameOrGuest(user: Mono<string>): Promise<string> {
  return (await user.block()) ?? 'Guest';
}
