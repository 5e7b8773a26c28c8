import { Flux, Mono, SignalType } from 'fluxlings';
import { todo, type DatabaseConnection, type OpenFile, type Transaction } from 'fluxlings/util';

/** 13.1 Pass the outcome on, and audit it: `paid <amount>`, `nothing due` or `failed: <message>`. */
export function auditedPayment(payment: Mono<number>, audit: (line: string) => void): Mono<number> {
  return todo();
}

/** 13.2 Spin from just before each subscription to `results` until it is over, however it ends. */
export function withSpinner(results: Flux<string>, spin: (on: boolean) => void): Flux<string> {
  return todo();
}

/** 13.3 When a subscriber's run is over, report how many values it had and how it ended. */
export function reportedRun(values: Flux<string>, report: (count: number, ending: SignalType) => void): Flux<string> {
  return todo();
}

/** 13.4 Fix the bug: the folder is removed while an upload is still reading from it. */
export function uploadScans(
  scans: Flux<string>,
  upload: (scan: string) => Mono<string>,
  removeFolder: () => void,
): Flux<string> {
  return scans.doFinally(() => removeFolder()).concatMap(upload);
}

/** 13.5 Open a file for each subscriber, emit its lines, and close it before passing on the ending. */
export function linesOfFile(open: () => OpenFile): Flux<string> {
  return todo();
}

/** 13.6 Emit an array of the seats that suit. Release every seat that will never reach the subscriber. */
export function holdSeats(
  offered: Flux<string>,
  suits: (seat: string) => boolean,
  release: (seat: string) => void,
): Mono<string[]> {
  return todo();
}

/** 13.7 Start a search for each subscriber, and abort it if that subscriber cancels. */
export function abortableSearch(
  search: (query: string, signal?: AbortSignal) => Promise<string>,
  query: string,
): Mono<string> {
  return todo();
}

/** 13.8 Emit the connection's rows and close it, however the run ends. The ending waits for the closing. */
export function rowsThenClose(connect: Mono<DatabaseConnection>): Flux<string> {
  return todo();
}

/** 13.9 Move the money in a transaction: commit before emitting the receipt, and roll back on error or cancel. */
export function moveMoney(begin: Mono<Transaction>, amount: number): Mono<string> {
  return todo();
}
