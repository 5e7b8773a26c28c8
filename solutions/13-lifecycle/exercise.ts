import { Flux, Mono, type SignalType } from 'fluxlings';
import type { DatabaseConnection, OpenFile, Transaction } from 'fluxlings/util';

/** 13.1 `doOnSuccess` runs once for a value or for empty, and neither hook changes the outcome. */
export function auditedPayment(payment: Mono<number>, audit: (line: string) => void): Mono<number> {
  return payment
    .doOnSuccess((amount) => audit(amount === undefined ? 'nothing due' : `paid ${amount}`))
    .doOnError((error) => audit(`failed: ${error.message}`));
}

/** 13.2 `doFirst` runs before the source is touched, and only `doFinally` covers cancel as well. */
export function withSpinner(results: Flux<string>, spin: (on: boolean) => void): Flux<string> {
  return results.doFirst(() => spin(true)).doFinally(() => spin(false));
}

/** 13.3 Hooks are shared by all subscribers, so their state needs `defer` to belong to one run. */
export function reportedRun(values: Flux<string>, report: (count: number, ending: SignalType) => void): Flux<string> {
  return Flux.defer(() => {
    let count = 0;
    return values.doOnNext(() => count++).doFinally((ending) => report(count, ending));
  });
}

/** 13.4 Below `concatMap`, the ending that the hook sees is that of the uploads, not of the list of scans. */
export function uploadScans(
  scans: Flux<string>,
  upload: (scan: string) => Mono<string>,
  removeFolder: () => void,
): Flux<string> {
  return scans.concatMap(upload).doFinally(() => removeFolder());
}

/** 13.5 `using` opens for each subscriber, and closes before the ending goes downstream. */
export function linesOfFile(open: () => OpenFile): Flux<string> {
  return Flux.using(
    open,
    (file) => file.lines(),
    (file) => file.close(),
  );
}

/** 13.6 Both `filter` and `collectList` discard, and the hook serves every operator above it. */
export function holdSeats(
  offered: Flux<string>,
  suits: (seat: string) => boolean,
  release: (seat: string) => void,
): Mono<string[]> {
  return offered.filter(suits).collectList().doOnDiscard(String, release);
}

/** 13.7 Each subscription has a signal of its own, which `fromFuture` aborts on cancel. */
export function abortableSearch(
  search: (query: string, signal?: AbortSignal) => Promise<string>,
  query: string,
): Mono<string> {
  return Mono.fromFuture((signal) => search(query, signal));
}

/** 13.8 `usingWhen` subscribes to the clean-up and waits for it, which no hook does. */
export function rowsThenClose(connect: Mono<DatabaseConnection>): Flux<string> {
  return Flux.usingWhen(
    connect,
    (connection) => connection.rows(),
    (connection) => connection.close(),
  );
}

/** 13.9 Each ending has its own clean-up, and the receipt is held back until the commit has succeeded. */
export function moveMoney(begin: Mono<Transaction>, amount: number): Mono<string> {
  return Mono.usingWhen(
    begin,
    (transaction) => transaction.move(amount),
    (transaction) => transaction.commit(),
    (transaction) => transaction.rollback(),
    (transaction) => transaction.rollback(),
  );
}
