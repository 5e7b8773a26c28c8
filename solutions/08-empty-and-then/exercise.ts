import { Mono, type Flux } from 'fluxlings';
import type { BookingDesk } from 'fluxlings/util';

/** 8.1 Each fallback is subscribed to only if everything above it was empty. */
export function findArticle(cache: Mono<string>, database: Mono<string>): Mono<string> {
  return cache.switchIfEmpty(database).switchIfEmpty(Mono.error(new Error('No such article')));
}

/** 8.2 The fallback is still built during assembly, but building it no longer does the work. */
export function sessionToken(existing: Mono<string>, mint: () => string): Mono<string> {
  return existing.switchIfEmpty(Mono.fromSupplier(mint));
}

/** 8.3 `thenMany` drops the values and waits for completion, so it works for any number of reports. */
export function rebuildAndList(rebuild: Flux<string>, entries: Flux<string>): Flux<string> {
  return rebuild.thenMany(entries);
}

/** 8.4 Neither job emits a value, so each next step has to follow completion. */
export function registerMember(
  name: string,
  save: (name: string) => Mono<void>,
  welcome: (name: string) => Mono<void>,
): Mono<string> {
  return save(name).then(welcome(name)).thenReturn(`Registered ${name}`);
}

/** 8.5 `then` subscribes to its Mono when the upload has completed, and only then is the clock read. */
export function uploadReceipt(upload: Mono<void>, clock: () => number): Mono<string> {
  return upload.then(Mono.fromSupplier(() => `Finished at ${clock()}`));
}

/** 8.6 `when` needs only completion from its sources, so an empty one does not cut the others short. */
export function shutDownAll(tasks: Mono<unknown>[]): Mono<string> {
  return Mono.when(tasks).thenReturn('Stopped');
}

/** 8.7 Inside `flatMap`, both the purge and its report depend on a value having passed the filter. */
export function purgeIfAdmin(user: Mono<{ admin: boolean }>, purge: Mono<void>): Mono<string> {
  return user
    .filter((who) => who.admin)
    .flatMap(() => purge.thenReturn('Purged'))
    .defaultIfEmpty('Forbidden');
}

/** 8.8 Straight after the lookup, empty can only mean that nothing was found. */
export function deleteComment(found: Mono<number>, remove: (id: number) => Mono<void>): Mono<void> {
  return found.switchIfEmpty(Mono.error(new Error('No such comment'))).flatMap((id) => remove(id));
}

/** 8.9 The filter turns an empty array, which is a value, into an empty Mono. */
export function resultsOrPopular(search: Flux<string>, popular: Mono<string[]>): Mono<string[]> {
  return search
    .collectList()
    .filter((results) => results.length > 0)
    .switchIfEmpty(popular);
}

/** 8.10 "Not found" is settled first. The jobs are inside `flatMap`, so they run only for a booking that needs them. */
export function cancelBooking(id: string, desk: BookingDesk): Mono<string> {
  return desk
    .find(id)
    .switchIfEmpty(Mono.error(new Error(`No booking ${id}`)))
    .flatMap((booking) => {
      if (booking.cancelled) return Mono.just('Already cancelled');
      return Mono.when(desk.refund(id), desk.freeSeat(id)).then(desk.notify(id)).thenReturn('Cancelled');
    });
}
