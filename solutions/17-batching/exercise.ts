import { Duration, Flux, Mono } from 'fluxlings';

/** 17.1 `buffer` turns a request for one array into a request for `size` rows. */
export function rowsInBatches(rows: Flux<string>, size: number): Flux<string[]> {
  return rows.buffer(size);
}

/** 17.2 An array starts at every price. Those still open at completion come out short. */
export function movingAverage(prices: Flux<number>, length: number): Flux<number> {
  return prices
    .buffer(length, 1)
    .filter((recent) => recent.length === length)
    .map((recent) => recent.reduce((sum, price) => sum + price) / length);
}

/** 17.3 The line that reveals the cut belongs to the next entry, so the cut goes before it. */
export function logEntries(lines: Flux<string>): Flux<string> {
  return lines.bufferUntil((line) => !line.startsWith(' '), true).map((entry) => entry.join('\n'));
}

/** 17.4 Repeats are removed after debouncing: a typo that is put right gives different texts until then. */
export function settledSearches(typed: Flux<string>, quiet: Duration): Flux<string> {
  return typed.sampleTimeout(() => Mono.delay(quiet)).distinctUntilChanged();
}

/** 17.5 A window is emitted as it opens, so the upload runs while the part is still arriving. */
export function uploadInParts(
  lines: Flux<string>,
  size: number,
  upload: (part: Flux<string>) => Mono<string>,
): Flux<string> {
  return lines.window(size).concatMap((part) => upload(part));
}

/** 17.6 Reading a window is what makes `windowUntil` request more. */
export function lapCount(run: Flux<'step' | 'line'>): Mono<number> {
  return run
    .windowUntil((event) => event === 'line')
    .concatMap((lap) => lap.count())
    .count();
}

/** 17.7 With fair backpressure a batch that is due waits for the request, and the source waits too. */
export function shipLogs(lines: Flux<string>, send: (batch: string[]) => Mono<number>): Flux<number> {
  return lines.bufferTimeout(50, Duration.ofSeconds(1), true).concatMap((batch) => send(batch));
}

/** 17.8 The Set remembers what changed. `onBackpressureLatest` keeps one wake-up call for when `concatMap` is free. */
export function reloadChanged(changes: Flux<string>, reload: (ids: string[]) => Mono<string>): Flux<string> {
  return Flux.defer(() => {
    const waiting = new Set<string>();
    return changes
      .doOnNext((id) => waiting.add(id))
      .onBackpressureLatest()
      .concatMap(() => {
        const ids = [...waiting];
        waiting.clear();
        return reload(ids);
      });
  });
}

/** 17.9 A silent minute is an empty window, which counts 0 and so ends the streak. */
export function errorsPerMinute(errors: Flux<string>, threshold: number): Flux<{ count: number; alert: boolean }> {
  return errors
    .window(Duration.ofMinutes(1))
    .flatMap((minute) => minute.count())
    .scan({ count: 0, streak: 0 }, ({ streak }, count) => ({ count, streak: count >= threshold ? streak + 1 : 0 }))
    .skip(1)
    .map(({ count, streak }) => ({ count, alert: streak >= 5 }));
}

/** 17.10 Five windows are open at a time, and each has its own `distinct`. */
export function activeVisitors(visits: Flux<string>): Flux<number> {
  return visits.window(Duration.ofMinutes(5), Duration.ofMinutes(1)).flatMap((recent) => recent.distinct().count());
}
