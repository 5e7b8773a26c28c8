import { Flux, Mono } from 'fluxlings';
import { todo, type BookingDesk } from 'fluxlings/util';

/** 8.1 The article from the cache, or else from the database, or else the error `No such article`. */
export function findArticle(cache: Mono<string>, database: Mono<string>): Mono<string> {
  return todo();
}

/** 8.2 Fix the bug: a token is minted even when there is one already. */
export function sessionToken(existing: Mono<string>, mint: () => string): Mono<string> {
  return existing.switchIfEmpty(Mono.just(mint()));
}

/** 8.3 Wait for the rebuild to complete, and then emit the entries and nothing else. */
export function rebuildAndList(rebuild: Flux<string>, entries: Flux<string>): Flux<string> {
  return todo();
}

/** 8.4 Fix the bug: the member is saved, but no welcome is sent and nothing is emitted. */
export function registerMember(
  name: string,
  save: (name: string) => Mono<void>,
  welcome: (name: string) => Mono<void>,
): Mono<string> {
  return save(name)
    .flatMap(() => welcome(name))
    .map(() => `Registered ${name}`);
}

/** 8.5 Fix the bug: it gives the time at which the chain was built, not the time at which the upload finished. */
export function uploadReceipt(upload: Mono<void>, clock: () => number): Mono<string> {
  return upload.thenReturn(`Finished at ${clock()}`);
}

/** 8.6 Run all the tasks at the same time, and emit `Stopped` when every one has completed. */
export function shutDownAll(tasks: Mono<unknown>[]): Mono<string> {
  return todo();
}

/** 8.7 Fix the bug: it purges for everyone. Anyone but an admin should get `Forbidden`. */
export function purgeIfAdmin(user: Mono<{ admin: boolean }>, purge: Mono<void>): Mono<string> {
  return user
    .filter((who) => who.admin)
    .then(purge)
    .thenReturn('Purged')
    .defaultIfEmpty('Forbidden');
}

/** 8.8 Fix the bug: it fails with `No such comment` even after removing one. */
export function deleteComment(found: Mono<number>, remove: (id: number) => Mono<void>): Mono<void> {
  return found.flatMap((id) => remove(id)).switchIfEmpty(Mono.error(new Error('No such comment')));
}

/** 8.9 Fix the bug: a search with no results should give the popular list, but that is never used. */
export function resultsOrPopular(search: Flux<string>, popular: Mono<string[]>): Mono<string[]> {
  return search.collectList().switchIfEmpty(popular);
}

/** 8.10 Find the booking; refund it and free its seat side by side; notify; emit `Cancelled`. See the task for the rest. */
export function cancelBooking(id: string, desk: BookingDesk): Mono<string> {
  return todo();
}
