import { Flux, Mono } from 'fluxlings';
import type { BookingDesk, Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const failure = (message: string): Mono<never> => Mono.error(new Error(message));

/** The right checks on a booking, followed by `steps` of the caller's choosing. */
function cancelWith(id: string, desk: BookingDesk, steps: Mono<unknown>): Mono<string> {
  return desk
    .find(id)
    .switchIfEmpty(failure(`No booking ${id}`))
    .flatMap(({ cancelled }) => (cancelled ? Mono.just('Already cancelled') : steps.thenReturn('Cancelled')));
}

export const mistakes: Mistakes<typeof answers> = {
  findArticle: [
    {
      explanation:
        'The message comes out as if it were the article. A default is a value, and what is needed is an error signal.',
      answer: (cache, database) => cache.switchIfEmpty(database).defaultIfEmpty('No such article'),
    },
    {
      explanation:
        'The database is asked at the same time as the cache. It should be asked only once the cache has turned out empty.',
      answer: (cache, database) => cache.mergeWith(database).next().switchIfEmpty(failure('No such article')),
    },
  ],
  sessionToken: [
    {
      explanation:
        'The token is still minted during assembly. An argument is worked out before the operator that receives it has any say.',
      answer: (existing, mint) => existing.defaultIfEmpty(mint()),
    },
    {
      explanation:
        'Minting now waits for a subscriber, but happens for every one, before it is known whether a token exists.',
      answer: (existing, mint) => Mono.defer(() => existing.switchIfEmpty(Mono.just(mint()))),
    },
  ],
  rebuildAndList: [
    {
      explanation: 'The order is right, but the progress reports are passed on along with the entries.',
      answer: (rebuild, entries) => rebuild.concatWith(entries),
    },
    {
      explanation:
        'The entries are listed once for each progress report, and never if there is none. They should follow completion, not values.',
      answer: (rebuild, entries) => rebuild.flatMap(() => entries),
    },
  ],
  registerMember: [
    {
      explanation: 'The welcome is sent, but it has no value either, so the last step is still skipped.',
      answer: (name, save, welcome) =>
        save(name)
          .then(welcome(name))
          .map(() => `Registered ${name}`),
    },
    {
      explanation: 'The text is emitted, but the welcome is never sent: it still waits for a value from the save.',
      answer: (name, save, welcome) =>
        save(name)
          .flatMap(() => welcome(name))
          .thenReturn(`Registered ${name}`),
    },
    {
      explanation: 'The welcome goes out alongside the save, so it is on its way even when saving fails.',
      answer: (name, save, welcome) => Mono.when(save(name), welcome(name)).thenReturn(`Registered ${name}`),
    },
  ],
  uploadReceipt: [
    {
      explanation:
        'The clock is still read during assembly. The Mono is subscribed to later, but its value is already fixed.',
      answer: (upload, clock) => upload.then(Mono.just(`Finished at ${clock()}`)),
    },
    {
      explanation: 'The clock is now read at subscription, which is when the upload starts, not when it ends.',
      answer: (upload, clock) => Mono.defer(() => upload.thenReturn(`Finished at ${clock()}`)),
    },
    {
      explanation: 'Nothing is emitted. Your function waits for a value, and the upload has none.',
      answer: (upload, clock) => upload.map(() => `Finished at ${clock()}`),
    },
  ],
  shutDownAll: [
    {
      explanation:
        'As soon as one task completes with no value, the others are cancelled and `Stopped` comes too early. No tuple could have been formed.',
      answer: (tasks) => Mono.zip(tasks, () => true).thenReturn('Stopped'),
    },
    {
      explanation: 'The tasks run one after another, so their times add up.',
      answer: (tasks) => Flux.concat(tasks).then().thenReturn('Stopped'),
    },
    {
      explanation: 'The tasks all run, but `Stopped` waits for a value, and their joint completion has none.',
      answer: (tasks) => Mono.when(tasks).map(() => 'Stopped'),
    },
  ],
  purgeIfAdmin: [
    {
      explanation: 'The purge is guarded now, but everyone is told `Purged`: that step still follows any completion.',
      answer: (user, purge) =>
        user
          .filter((who) => who.admin)
          .flatMap(() => purge)
          .thenReturn('Purged')
          .defaultIfEmpty('Forbidden'),
    },
    {
      explanation:
        'An admin is told `Forbidden` after a successful purge. The purge emits no value, so it looks like a refusal.',
      answer: (user, purge) =>
        user
          .filter((who) => who.admin)
          .flatMap(() => purge.map(() => 'Purged'))
          .defaultIfEmpty('Forbidden'),
    },
    {
      explanation:
        'With no user there is no answer at all. A function that is set off by a value cannot deal with its absence.',
      answer: (user, purge) => user.flatMap((who) => (who.admin ? purge.thenReturn('Purged') : Mono.just('Forbidden'))),
    },
  ],
  deleteComment: [
    {
      explanation:
        'A missing comment now passes for a success. The check for empty is gone, or sits below a step that always emits.',
      answer: (found, remove) =>
        found.flatMap(remove).thenReturn(true).switchIfEmpty(failure('No such comment')).then(),
    },
    {
      explanation:
        'The two cases are told apart, but the marker that does it reaches the subscriber, who should get no value.',
      answer: (found, remove) =>
        found.flatMap((id) => remove(id).thenReturn(true)).switchIfEmpty(failure('No such comment')) as never,
    },
  ],
  resultsOrPopular: [
    {
      explanation:
        'The popular list is never used. The fallback still sits below a step that emits an array even for no results.',
      answer: (search, popular) => search.collectList().switchIfEmpty(Mono.defer(() => popular)),
    },
    {
      explanation: 'The search runs twice: once to see whether it has results, and again to collect them.',
      answer: (search, popular) => search.count().flatMap((count) => (count > 0 ? search.collectList() : popular)),
    },
    {
      explanation: 'The popular list ends up inside another array, because it is collected as if it were one result.',
      answer: (search, popular) => search.switchIfEmpty(popular).collectList() as never,
    },
  ],
  cancelBooking: [
    {
      explanation:
        'Whichever of the two jobs ends first cancels the other. They have no values, so they cannot be combined into a tuple.',
      answer: (id, desk) => cancelWith(id, desk, Mono.zip(desk.refund(id), desk.freeSeat(id)).then(desk.notify(id))),
    },
    {
      explanation: 'The seat is not freed until the refund is done. The two should run at the same time.',
      answer: (id, desk) => cancelWith(id, desk, desk.refund(id).then(desk.freeSeat(id)).then(desk.notify(id))),
    },
    {
      explanation: 'The customer is never notified. That step waits for a value from two jobs that have none.',
      answer: (id, desk) =>
        cancelWith(
          id,
          desk,
          Mono.when(desk.refund(id), desk.freeSeat(id)).flatMap(() => desk.notify(id)),
        ),
    },
    {
      explanation:
        'A booking that is already cancelled is refunded again. The filter drops it, but the steps below follow any completion.',
      answer: (id, desk) =>
        desk
          .find(id)
          .switchIfEmpty(failure(`No booking ${id}`))
          .filter(({ cancelled }) => !cancelled)
          .then(Mono.when(desk.refund(id), desk.freeSeat(id)))
          .then(desk.notify(id))
          .thenReturn('Cancelled'),
    },
  ],
};
