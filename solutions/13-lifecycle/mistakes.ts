import { Flux, Mono, type SignalType } from 'fluxlings';
import type { Mistakes, OpenFile } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  auditedPayment: [
    {
      explanation: 'An empty payment leaves no line. A hook for values never runs when there is no value.',
      answer: (payment, audit) =>
        payment.doOnNext((amount) => audit(`paid ${amount}`)).doOnError((error) => audit(`failed: ${error.message}`)),
    },
    {
      explanation: 'A payment of 0 is taken for no payment. It is falsy, but it is a value.',
      answer: (payment, audit) =>
        payment
          .doOnSuccess((amount) => audit(amount ? `paid ${amount}` : 'nothing due'))
          .doOnError((error) => audit(`failed: ${error.message}`)),
    },
  ],
  withSpinner: [
    {
      explanation: 'The spinner never stops for a subscriber that leaves. Cancelling is not a terminal signal.',
      answer: (results, spin) => results.doFirst(() => spin(true)).doOnTerminate(() => spin(false)),
    },
    {
      explanation: 'The spinner starts only when the source has answered the subscription, so work may have begun.',
      answer: (results, spin) => results.doOnSubscribe(() => spin(true)).doFinally(() => spin(false)),
    },
    {
      explanation: 'The spinner starts during assembly: once, and whether or not anyone subscribes.',
      answer: (results: Flux<string>, spin: (on: boolean) => void): Flux<string> => {
        spin(true);
        return results.doFinally(() => spin(false));
      },
    },
  ],
  reportedRun: [
    {
      explanation: 'There is one counter, made during assembly, so each run adds to the count of the others.',
      answer: (values: Flux<string>, report: (count: number, ending: SignalType) => void): Flux<string> => {
        let count = 0;
        return values.doOnNext(() => count++).doFinally((ending) => report(count, ending));
      },
    },
    {
      explanation: 'The runs share one counter. Resetting it works only until two of them overlap.',
      answer: (values: Flux<string>, report: (count: number, ending: SignalType) => void): Flux<string> => {
        let count = 0;
        return values
          .doFirst(() => (count = 0))
          .doOnNext(() => count++)
          .doFinally((ending) => report(count, ending));
      },
    },
    {
      explanation: 'A cancelled run is never reported. You watch the signals that come down, and a cancel goes up.',
      answer: (values, report) =>
        Flux.defer(() => {
          let count = 0;
          return values.doOnEach((signal) => (signal.isOnNext() ? count++ : report(count, signal.getType())));
        }),
    },
  ],
  uploadScans: [
    {
      explanation: 'The timing is right now, but the folder is left behind after an error or a cancel.',
      answer: (scans, upload, removeFolder) => scans.concatMap(upload).doOnComplete(removeFolder),
    },
    {
      explanation: 'The clean-up follows each single upload, so the folder has gone before the second one starts.',
      answer: (scans, upload, removeFolder) => scans.concatMap((scan) => upload(scan).doFinally(removeFolder)),
    },
  ],
  linesOfFile: [
    {
      explanation: 'The file is opened during assembly, so all subscribers share it, and the first one closes it.',
      answer: (open: () => OpenFile): Flux<string> => {
        const file = open();
        return Flux.using(
          () => file,
          () => file.lines(),
          () => file.close(),
        );
      },
    },
    {
      explanation: 'The file is closed only after the subscriber has heard the ending, and never if `lines()` throws.',
      answer: (open) =>
        Flux.defer(() => {
          const file = open();
          return file.lines().doFinally(() => file.close());
        }),
    },
  ],
  holdSeats: [
    {
      explanation:
        'The unsuitable seats are released, but not the gathered ones. What does your clean-up have above it?',
      answer: (offered, suits, release) => offered.filter(suits).doOnDiscard(String, release).collectList(),
    },
    {
      explanation: 'No seat is ever released. A hook for discarded values serves only the operators above it.',
      answer: (offered, suits, release) => offered.doOnDiscard(String, release).filter(suits).collectList(),
    },
  ],
  abortableSearch: [
    {
      explanation: 'After a cancel the result is ignored, but nothing tells the search, so it runs on.',
      answer: (search, query) => Mono.fromFuture(() => search(query)),
    },
    {
      explanation: 'All the searches share one signal, so one subscriber that leaves aborts them all.',
      answer: (search: (query: string, signal?: AbortSignal) => Promise<string>, query: string): Mono<string> => {
        const controller = new AbortController();
        return Mono.fromFuture(() => search(query, controller.signal)).doOnCancel(() => controller.abort());
      },
    },
  ],
  rowsThenClose: [
    {
      explanation: 'The connection is never closed. `close()` only returns a Mono, and nothing subscribes to it.',
      answer: (connect) => connect.flatMapMany((connection) => connection.rows().doFinally(() => connection.close())),
    },
    {
      explanation: 'The closing runs on a subscription of its own, so the ending does not wait for it.',
      answer: (connect) =>
        connect.flatMapMany((connection) => connection.rows().doFinally(() => connection.close().subscribe())),
    },
    {
      explanation: 'The closing is a step that follows success, so an error or a cancel skips it.',
      answer: (connect) =>
        connect.flatMapMany((connection) =>
          connection.rows().concatWith(connection.close().then(Mono.empty<string>())),
        ),
    },
  ],
  moveMoney: [
    {
      explanation: 'Every ending gets the same clean-up, so even a move that failed or was abandoned is committed.',
      answer: (begin, amount) =>
        Mono.usingWhen(
          begin,
          (transaction) => transaction.move(amount),
          (transaction) => transaction.commit(),
        ),
    },
    {
      explanation: 'A cancel leaves the transaction open. It is not an error, so no error handler hears of it.',
      answer: (begin, amount) =>
        begin.flatMap((transaction) =>
          transaction
            .move(amount)
            .onErrorResume((error) => transaction.rollback().then(Mono.error<string>(error)))
            .delayUntil(() => transaction.commit()),
        ),
    },
  ],
};
