import { Worker } from 'node:worker_threads';
import { Duration, Flux, Mono, RejectedExecutionError, Schedulers } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import * as answers from './exercise.ts';

const add = (a: number, b: number): number => a + b;
const elastic = (call: () => string | Promise<string>): Mono<string> =>
  Mono.fromCallable(call).subscribeOn(Schedulers.boundedElastic());

/** A bridge to a worker that leaves one thing out. */
function bridgeWithout(omitted: 'error' | 'exit' | 'terminate'): typeof answers.onRealThread {
  return (script, workerData) =>
    Mono.create<number>((sink) => {
      const worker = new Worker(script, { eval: true, workerData });
      worker.on('message', (answer: number) => sink.success(answer));
      if (omitted !== 'error') worker.on('error', (error: Error) => sink.error(error));
      if (omitted !== 'exit') worker.on('exit', () => sink.success());
      if (omitted !== 'terminate') sink.onDispose(() => void worker.terminate());
    });
}

export const mistakes: Mistakes<typeof answers> = {
  readArchive: [
    {
      explanation: 'The call has moved, but to one of the few threads that must never be kept waiting.',
      answer: (read) => Mono.fromCallable(read).subscribeOn(Schedulers.parallel()),
    },
    {
      explanation:
        'The call is made during assembly, on the calling thread. No scheduler can move what has already begun.',
      answer: (read) => Mono.fromFuture(read()).subscribeOn(Schedulers.boundedElastic()),
    },
  ],
  gaugeLabels: [
    {
      explanation:
        'The texts stay on the thread of the readings. Moving the subscription does not move a source that emits from its own thread.',
      answer: (readings, format, ui) => readings.map(format).subscribeOn(ui),
    },
    {
      explanation: 'The hand-over comes too early: every step below it moves, the formatting included.',
      answer: (readings, format, ui) => readings.publishOn(ui).map(format),
    },
  ],
  shrinkPhotos: [
    {
      explanation:
        'The shrinking stays on the disk thread. The source emits where the subscription was last moved to, and nothing moves the values after that.',
      answer: (photos, shrink, disk) => photos.subscribeOn(disk).map(shrink).subscribeOn(Schedulers.parallel()),
    },
    {
      explanation:
        "The disk is read on the subscriber's thread. Handing values over affects only the steps below, never the source above.",
      answer: (photos, shrink, disk) => photos.publishOn(disk).publishOn(Schedulers.parallel()).map(shrink),
    },
  ],
  overdueNotices: [
    {
      explanation:
        'Blocking is allowed on this thread, but `block` makes a subscription of its own, which a cancel never reaches.',
      answer: (books, borrowerOf) =>
        books
          .delayElements(Duration.ofSeconds(1))
          .concatMap((book) => elastic(async () => `${await borrowerOf(book).block()} has ${book}`)),
    },
    {
      explanation: 'The lookups now overlap, so a quick one overtakes a slow one.',
      answer: (books, borrowerOf) =>
        books
          .delayElements(Duration.ofSeconds(1))
          .flatMap((book) => borrowerOf(book).map((name) => `${name} has ${book}`)),
    },
    {
      explanation: 'The error has gone because the wait has. The wait only revealed the bug, and has to stay.',
      answer: (books, borrowerOf) =>
        books.concatMap((book) => Mono.fromCallable(async () => `${await borrowerOf(book).block()} has ${book}`)),
    },
  ],
  pingHosts: [
    {
      explanation:
        'The whole Flux is one subscription, and gets one thread. On the JVM these pings would run one after another.',
      answer: (hosts, ping, atOnce) =>
        hosts
          .flatMapSequential((host) => Mono.fromCallable(() => ping(host)), atOnce)
          .subscribeOn(Schedulers.boundedElastic()),
    },
    {
      explanation:
        'Every ping starts at once. The shared pool is far larger than your limit, so it will not keep it for you.',
      answer: (hosts, ping) => hosts.flatMapSequential((host) => elastic(() => ping(host))),
    },
    {
      explanation:
        'The threads are right, but the answers are passed on as they arrive, not in the order of the hosts.',
      answer: (hosts, ping, atOnce) => hosts.flatMap((host) => elastic(() => ping(host)), atOnce),
    },
  ],
  reportDesk: [
    {
      explanation:
        'No report ever waits, so the caps limit nothing. They count only work that shares one scheduler and keeps its thread busy, which a plain promise does not.',
      answer: (render) => (name) =>
        Mono.fromCallable(() => render(name))
          .subscribeOn(Schedulers.newBoundedElastic(2, 3, 'reports'))
          .onErrorReturn(RejectedExecutionError, 'busy'),
    },
    {
      explanation: 'Every error turns into `busy`, so a broken report looks like a full queue.',
      answer: (render) => {
        const reports = Schedulers.newBoundedElastic(2, 3, 'reports');
        return (name) =>
          Mono.fromCallable(() => render(name))
            .subscribeOn(reports)
            .onErrorReturn('busy');
      },
    },
    {
      explanation:
        'The refusal reaches the subscriber as an error. It arises at the hand-over, so only a handler below that can see it.',
      answer: (render) => {
        const reports = Schedulers.newBoundedElastic(2, 3, 'reports');
        return (name) =>
          Mono.fromCallable(() => render(name))
            .onErrorReturn(RejectedExecutionError, 'busy')
            .subscribeOn(reports);
      },
    },
  ],
  totalMarks: [
    {
      explanation:
        "The marking happens on the source's thread. Dealing values out to rails does not by itself change thread.",
      answer: (essays, mark, markers) => essays.parallel(markers).map(mark).sequential().reduce(0, add),
    },
    {
      explanation:
        'All the essays go to a single thread. One Flux delivers one value at a time, however large the pool.',
      answer: (essays, mark) => essays.publishOn(Schedulers.parallel()).map(mark).reduce(0, add),
    },
    {
      explanation: 'With no essays there is nothing to add up, and a sum with no starting value is then empty.',
      answer: (essays, mark, markers) => essays.parallel(markers).runOn(Schedulers.parallel()).map(mark).reduce(add),
    },
  ],
  indexPages: [
    {
      explanation:
        'The pages still run back to back. Whether they share one task or are all queued at the start, a newcomer finds them ahead of it.',
      answer: (pages, index) => pages.flatMapSequential((page) => elastic(() => index(page))),
    },
    {
      explanation:
        'The results are handed over one by one, but by then the computing has been done in a single stretch.',
      answer: (pages, index) =>
        pages
          .map(index)
          .collectList()
          .flatMapIterable((results) => results)
          .delayElements(Duration.ofMillis(1)),
    },
  ],
  onRealThread: [
    {
      explanation:
        'The Mono ends but the thread lives on. A worker knows nothing of subscriptions: it has to be told to stop.',
      answer: bridgeWithout('terminate'),
    },
    {
      explanation:
        'A script that ends without a message sends neither an answer nor an error, and your Mono waits for ever.',
      answer: bridgeWithout('exit'),
    },
    {
      explanation:
        'An exception on another thread is not thrown on this one. It comes as an event, and nothing passes it on.',
      answer: bridgeWithout('error'),
    },
  ],
  searchOnCores: [
    {
      explanation: 'The shares are searched one after another, so only one core is ever at work.',
      answer: (script, shares) =>
        Flux.fromArray(shares)
          .concatMap((share) => answers.onRealThread(script, share))
          .next(),
    },
    {
      explanation: 'The first worker to end decides the result, even when it has found nothing.',
      answer: (script, shares) => Mono.firstWithSignal(shares.map((share) => answers.onRealThread(script, share))),
    },
    {
      explanation: 'A find is held back while other workers are still searching.',
      answer: (script, shares) =>
        Flux.fromArray(shares)
          .flatMapSequential((share) => answers.onRealThread(script, share))
          .next(),
    },
  ],
};
