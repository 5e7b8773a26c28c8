import { Worker } from 'node:worker_threads';
import { Duration, Flux, Mono, RejectedExecutionError, Schedulers, type Scheduler } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 21.1 For each subscriber, make the blocking call on the shared scheduler that is meant for it. */
export function readArchive(read: () => Promise<string>): Mono<string> {
  return todo();
}

/** 21.2 Format each reading on the thread where it arrives, and deliver the text on `ui`. */
export function gaugeLabels(readings: Flux<number>, format: (reading: number) => string, ui: Scheduler): Flux<string> {
  return todo();
}

/** 21.3 Read the photos on `disk`, and shrink them on the shared parallel scheduler. */
export function shrinkPhotos(photos: Flux<string>, shrink: (photo: string) => string, disk: Scheduler): Flux<string> {
  return todo();
}

/** 21.4 Fix the bug: this has failed ever since the wait was added. Cancelling must cancel the lookup too. */
export function overdueNotices(books: Flux<string>, borrowerOf: (book: string) => Mono<string>): Flux<string> {
  return books
    .delayElements(Duration.ofSeconds(1))
    .concatMap((book) => Mono.fromCallable(async () => `${await borrowerOf(book).block()} has ${book}`));
}

/** 21.5 Up to `atOnce` blocking pings at a time, each on a boundedElastic thread of its own. Keep the order. */
export function pingHosts(hosts: Flux<string>, ping: (host: string) => Promise<string>, atOnce: number): Flux<string> {
  return todo();
}

/** 21.6 Render on two private threads named `reports`, with three tasks waiting on each. Beyond that, emit `busy`. */
export function reportDesk(render: (name: string) => Promise<string>): (name: string) => Mono<string> {
  return todo();
}

/** 21.7 Mark the essays on exactly `markers` parallel threads, and emit the sum. */
export function totalMarks(essays: Flux<string>, mark: (essay: string) => number, markers: number): Mono<number> {
  return todo();
}

/** 21.8 Fix the bug: nothing else in the program gets a turn until the last page is indexed. */
export function indexPages(pages: Flux<string>, index: (page: string) => string): Flux<string> {
  return pages.map(index).subscribeOn(Schedulers.boundedElastic());
}

/** 21.9 For each subscriber, run the script in a new Worker and emit its first message. Leave no worker running. */
export function onRealThread(script: string, input: unknown): Mono<number> {
  return todo();
}

/** 21.10 Search all the shares at once, a worker for each. Emit the first find, and stop the rest. */
export function searchOnCores(script: string, shares: unknown[]): Mono<number> {
  return todo();
}
