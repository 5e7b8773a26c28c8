import { Flux, Mono } from 'fluxlings';
import { NotFoundError, UnavailableError, type Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  unreadBadge: [
    {
      explanation: 'Every error becomes 0, so even a bug would look like an empty inbox.',
      answer: (count) => count.onErrorReturn(0),
    },
    {
      explanation:
        'An empty count becomes 0 as well. Once an error has been turned into completion, the two cannot be told apart.',
      answer: (count) => count.onErrorComplete(UnavailableError).defaultIfEmpty(0),
    },
  ],
  radioWithBackup: [
    {
      explanation: 'The music stops at the failure. The error is swallowed, but nothing takes over.',
      answer: (live) => live.onErrorComplete(),
    },
    {
      explanation:
        'The backup is called, but nobody subscribes to what it returns. Watching an error does not handle it.',
      answer: (live, backup) => live.doOnError(backup),
    },
    {
      explanation: 'A failure of the backup is swallowed too, so the listener never learns why the music stopped.',
      answer: (live, backup) => live.onErrorResume(backup).onErrorComplete(),
    },
  ],
  openInvoice: [
    {
      explanation: 'The NotFoundError is wrapped like any other, so no handler further down can recognise it.',
      answer: (id, lookup) =>
        lookup(id)
          .onErrorMap((cause) => new Error(`Could not load invoice ${id}`, { cause }))
          .onErrorComplete(NotFoundError),
    },
    {
      explanation: 'The new error has lost the original one, which is all that says what went wrong.',
      answer: (id, lookup) =>
        lookup(id)
          .onErrorComplete(NotFoundError)
          .onErrorMap(() => new Error(`Could not load invoice ${id}`)),
    },
    {
      explanation: 'Every error ends as an empty Mono, so an outage looks like a missing invoice.',
      answer: (id, lookup) =>
        lookup(id)
          .onErrorComplete()
          .onErrorMap((cause) => new Error(`Could not load invoice ${id}`, { cause })),
    },
  ],
  galleryThumbnails: [
    {
      explanation: 'The gallery goes on, but the broken photo leaves a gap where its placeholder should be.',
      answer: (photos, render) => photos.concatMap(render).onErrorContinue(() => {}),
    },
    {
      explanation: 'The renders now run together, so a quick one overtakes a slow one.',
      answer: (photos, render) => photos.flatMap((photo) => render(photo).onErrorReturn('placeholder')),
    },
    {
      explanation:
        'A handler still covers the whole gallery, and passes off a failure of the photo list as one more placeholder.',
      answer: (photos, render) =>
        photos.concatMap((photo) => render(photo).onErrorReturn('placeholder')).onErrorReturn('placeholder'),
    },
  ],
  payOrRelease: [
    {
      explanation: 'The handler also covers the reservation, so it releases a seat that was never held.',
      answer: (reserve, charge, release) =>
        reserve.then(charge).onErrorResume((error) => release.onErrorComplete().then(Mono.error(error))),
    },
    {
      explanation: 'When the release fails too, its error takes the place of the one that the customer needs to see.',
      answer: (reserve, charge, release) =>
        reserve.then(charge.onErrorResume((error) => release.then(Mono.error(error)))),
    },
    {
      explanation: 'The release runs as a separate subscription, so the failure is reported before the seat is free.',
      answer: (reserve, charge, release) => reserve.then(charge.doOnError(() => release.onErrorComplete().subscribe())),
    },
  ],
  closeShop: [
    {
      explanation: 'The first failure ends the sequence, and the later chores never run.',
      answer: (chores) => Flux.concat(...chores),
    },
    {
      explanation: 'Every chore runs, but the failures are forgotten, and the evening looks like a success.',
      answer: (chores) => Flux.fromArray(chores).concatMap((chore) => chore.onErrorComplete()),
    },
    {
      explanation: 'The errors wait for the end, but the chores all start at once.',
      answer: (chores) => Flux.mergeDelayError(32, ...chores),
    },
  ],
  skipGarbled: [
    {
      explanation:
        'By the time that an error reaches a handler, the `map` has cancelled its source. The later lines are lost.',
      answer: (readings) => readings.onErrorComplete(SyntaxError),
    },
    {
      explanation: 'Errors of every class are skipped, so a real fault goes unnoticed.',
      answer: (readings, report) => readings.onErrorContinue((_error, line) => report(line)),
    },
    {
      explanation: "What gets reported is the error. The line that caused it is the callback's second argument.",
      answer: (readings, report) => readings.onErrorContinue(SyntaxError, report),
    },
  ],
  searchArchives: [
    {
      explanation: 'One handler covers both archives, so when the first fails, the second is never searched.',
      answer: (recent, old, report) => Flux.concat(recent, old).doOnError(report).onErrorComplete(),
    },
    {
      explanation: 'Both archives are searched, but the error is only put off, and the search still fails in the end.',
      answer: (recent, old, report) => Flux.concatDelayError(recent.doOnError(report), old.doOnError(report)),
    },
    {
      explanation: 'The search goes on, but nothing is reported. Below a handler there is no error left to see.',
      answer: (recent, old, report) => Flux.concat(recent.onErrorComplete(), old.onErrorComplete()).doOnError(report),
    },
  ],
  scanBasket: [
    {
      explanation:
        'The unknown items are back, but the request to skip no longer reaches `decode`, so a smudged scan ends the basket.',
      answer: (scans, decode, label) =>
        scans
          .map(decode)
          .concatMap(label)
          .onErrorStop()
          .onErrorContinue(() => {}),
    },
    {
      explanation:
        'The request to skip still reaches inside `label`, so there is no error for any fallback there to handle.',
      answer: (scans, decode, label) =>
        scans
          .map(decode)
          .concatMap((code) => label(code).onErrorReturn('unknown item'))
          .onErrorContinue(() => {}),
    },
  ],
};
