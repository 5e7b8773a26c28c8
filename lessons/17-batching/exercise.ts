import { Duration, Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 17.1 The rows in arrays of `size`. The last may be shorter. */
export function rowsInBatches(rows: Flux<string>, size: number): Flux<string[]> {
  return todo();
}

/** 17.2 For each price, the mean of the last `length` prices. Never a mean of fewer. */
export function movingAverage(prices: Flux<number>, length: number): Flux<number> {
  return todo();
}

/** 17.3 Join each line that starts with a space to the entry above it. */
export function logEntries(lines: Flux<string>): Flux<string> {
  return todo();
}

/** 17.4 Emit a text once typing has paused for `quiet`, unless it was also the last one emitted. */
export function settledSearches(typed: Flux<string>, quiet: Duration): Flux<string> {
  return todo();
}

/** 17.5 Upload the lines in parts of `size`, one part at a time, passing each line on as it arrives. */
export function uploadInParts(
  lines: Flux<string>,
  size: number,
  upload: (part: Flux<string>) => Mono<string>,
): Flux<string> {
  return todo();
}

/** 17.6 Fix the bug: this counts the laps of a short run, but never answers after a long one. */
export function lapCount(run: Flux<'step' | 'line'>): Mono<number> {
  return run.windowUntil((event) => event === 'line').count();
}

/** 17.7 Fix the bug: this fails with an OverflowError when `send` is slow. */
export function shipLogs(lines: Flux<string>, send: (batch: string[]) => Mono<number>): Flux<number> {
  return lines.bufferTimeout(50, Duration.ofSeconds(1)).concatMap((batch) => send(batch));
}

/** 17.8 Reload at once when idle. Merge the changes that arrive during a query into the next one. */
export function reloadChanged(changes: Flux<string>, reload: (ids: string[]) => Mono<string>): Flux<string> {
  return todo();
}

/** 17.9 Each minute's count of errors, with an alert when five minutes in a row reach `threshold`. */
export function errorsPerMinute(errors: Flux<string>, threshold: number): Flux<{ count: number; alert: boolean }> {
  return todo();
}

/** 17.10 Each minute, from the fifth on, the number of different visitors in the last five minutes. */
export function activeVisitors(visits: Flux<string>): Flux<number> {
  return todo();
}
