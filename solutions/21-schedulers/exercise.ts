import { Worker } from 'node:worker_threads';
import { Duration, Flux, Mono, RejectedExecutionError, Schedulers, type Scheduler } from 'fluxlings';

/** 21.1 `fromCallable` puts the call off until subscription, and `subscribeOn` chooses where that happens. */
export function readArchive(read: () => Promise<string>): Mono<string> {
  return Mono.fromCallable(read).subscribeOn(Schedulers.boundedElastic());
}

/** 21.2 `publishOn` moves only what is below it. */
export function gaugeLabels(readings: Flux<number>, format: (reading: number) => string, ui: Scheduler): Flux<string> {
  return readings.map(format).publishOn(ui);
}

/** 21.3 One hand-over for the subscription on its way up, and one for the values on their way down. */
export function shrinkPhotos(photos: Flux<string>, shrink: (photo: string) => string, disk: Scheduler): Flux<string> {
  return photos.subscribeOn(disk).publishOn(Schedulers.parallel()).map(shrink);
}

/** 21.4 As part of the chain, the lookup holds no thread and hears of a cancel. */
export function overdueNotices(books: Flux<string>, borrowerOf: (book: string) => Mono<string>): Flux<string> {
  return books
    .delayElements(Duration.ofSeconds(1))
    .concatMap((book) => borrowerOf(book).map((borrower) => `${borrower} has ${book}`));
}

/** 21.5 Each inner Mono is subscribed to separately, so each takes a thread of its own. */
export function pingHosts(hosts: Flux<string>, ping: (host: string) => Promise<string>, atOnce: number): Flux<string> {
  return hosts.flatMapSequential(
    (host) => Mono.fromCallable(() => ping(host)).subscribeOn(Schedulers.boundedElastic()),
    atOnce,
  );
}

/** 21.6 The scheduler is made once, so every report counts against the same caps. */
export function reportDesk(render: (name: string) => Promise<string>): (name: string) => Mono<string> {
  const reports = Schedulers.newBoundedElastic(2, 3, 'reports');
  return (name) =>
    Mono.fromCallable(() => render(name))
      .subscribeOn(reports)
      .onErrorReturn(RejectedExecutionError, 'busy');
}

/** 21.7 `parallel` deals the essays out, and `runOn` moves the steps below it to one thread for each rail. */
export function totalMarks(essays: Flux<string>, mark: (essay: string) => number, markers: number): Mono<number> {
  return essays
    .parallel(markers)
    .runOn(Schedulers.parallel())
    .map(mark)
    .sequential()
    .reduce(0, (sum, marks) => sum + marks);
}

/** 21.8 A page's task is scheduled only when the last has ended, so it queues behind whatever came up meanwhile. */
export function indexPages(pages: Flux<string>, index: (page: string) => string): Flux<string> {
  return pages.concatMap((page) => Mono.fromCallable(() => index(page)).subscribeOn(Schedulers.boundedElastic()));
}

/** 21.9 The sink keeps the first outcome, so the `exit` after a message or an error changes nothing. */
export function onRealThread(script: string, input: unknown): Mono<number> {
  return Mono.create<number>((sink) => {
    const worker = new Worker(script, { eval: true, workerData: input });
    worker.on('message', (answer: number) => sink.success(answer));
    worker.on('error', (error: Error) => sink.error(error));
    worker.on('exit', () => sink.success());
    sink.onDispose(() => void worker.terminate());
  });
}

/** 21.10 `flatMap` starts every worker, and `next` cancels them all at the first value. */
export function searchOnCores(script: string, shares: unknown[]): Mono<number> {
  return Flux.fromArray(shares)
    .flatMap((share) => onRealThread(script, share))
    .next();
}
