import { Duration, Flux, Mono } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const second = Duration.ofSeconds(1);
const minute = Duration.ofMinutes(1);
const fiveMinutes = Duration.ofMinutes(5);

const mean = (prices: number[]): number => prices.reduce((sum, price) => sum + price) / prices.length;
const startsEntry = (line: string): boolean => !line.startsWith(' ');
const isLine = (event: string): boolean => event === 'line';
const countsPerMinute = (errors: Flux<string>): Flux<number> => errors.window(minute).flatMap((each) => each.count());

function withAlerts(
  counts: Flux<number>,
  nextStreak: (streak: number, count: number) => number,
): Flux<{ count: number; alert: boolean }> {
  return counts
    .scan({ count: 0, streak: 0 }, ({ streak }, count) => ({ count, streak: nextStreak(streak, count) }))
    .skip(1)
    .map(({ count, streak }) => ({ count, alert: streak >= 5 }));
}

export const mistakes: Mistakes<typeof answers> = {
  rowsInBatches: [
    {
      explanation: 'Only the first batch comes out. The rows after it are cancelled instead of starting another.',
      answer: (rows, size) => rows.take(size).collectList().flux(),
    },
    {
      explanation: 'The arrays overlap, so rows are repeated. A new array should start only when the last one is full.',
      answer: (rows, size) => rows.buffer(size, 1),
    },
  ],
  movingAverage: [
    {
      explanation: 'Each price is used in one mean only. The stretches have to overlap, so that every price ends one.',
      answer: (prices, length) => prices.buffer(length).map(mean),
    },
    {
      explanation: 'Completion closes the arrays that are still filling, and those give means of too few prices.',
      answer: (prices, length) => prices.buffer(length, 1).map(mean),
    },
  ],
  logEntries: [
    {
      explanation: 'The cut comes after the first line of an entry, which so ends up with the entry before it.',
      answer: (lines) => lines.bufferUntil(startsEntry).map((entry) => entry.join('\n')),
    },
    {
      explanation: 'The lines that mark the cuts are left out, but they are the first lines of the entries.',
      answer: (lines) => lines.bufferWhile((line) => !startsEntry(line)).map((entry) => entry.join('\n')),
    },
  ],
  settledSearches: [
    {
      explanation: 'Texts come out by the clock, in the middle of typing. Each key should start the wait again.',
      answer: (typed, quiet) => typed.sample(quiet).distinctUntilChanged(),
    },
    {
      explanation:
        'A typo that is put right repeats the search. The texts to compare are those emitted, not those typed.',
      answer: (typed, quiet) => typed.distinctUntilChanged().sampleTimeout(() => Mono.delay(quiet)),
    },
    {
      explanation: 'A text can never be searched for twice. Only a repeat of the very last one should be left out.',
      answer: (typed, quiet) => typed.sampleTimeout(() => Mono.delay(quiet)).distinct(),
    },
  ],
  uploadInParts: [
    {
      explanation: 'The lines are held back until their part is full, so the whole part sits in memory.',
      answer: (lines, size, upload) => lines.buffer(size).concatMap((part) => upload(Flux.fromIterable(part))),
    },
    {
      explanation: 'Each upload starts when its part opens, even if the one before has not yet answered.',
      answer: (lines, size, upload) => lines.window(size).flatMap(upload),
    },
  ],
  lapCount: [
    {
      explanation: 'The run now stalls later, but it still stalls. Unread values use up a prefetch of any size.',
      answer: (run) => run.windowUntil(isLine, false, 1024).count(),
    },
    {
      explanation: 'This counts crossings of the line, and so misses a last lap that was begun and not finished.',
      answer: (run) => run.filter(isLine).count(),
    },
    {
      explanation: 'The windows are read, but each ends as an empty Mono, so nothing is left to count.',
      answer: (run) =>
        run
          .windowUntil(isLine)
          .concatMap((lap) => lap.then())
          .count(),
    },
  ],
  shipLogs: [
    {
      explanation: 'A few batches can now wait, which only puts the overflow off. The timer still ignores demand.',
      answer: (lines, send) => lines.bufferTimeout(50, second).concatMap(send, 8),
    },
    {
      explanation: 'The overflow is gone because the calls now overlap. The service takes one at a time.',
      answer: (lines, send) => lines.bufferTimeout(50, second).flatMap(send),
    },
    {
      explanation: 'The batches queue up without limit, so the source is never slowed down and memory fills instead.',
      answer: (lines, send) => lines.bufferTimeout(50, second).onBackpressureBuffer().concatMap(send),
    },
    {
      explanation: 'With no timer there is no overflow, but a quiet source leaves its lines waiting for a full batch.',
      answer: (lines, send) => lines.buffer(50).concatMap(send),
    },
  ],
  reloadChanged: [
    {
      explanation: 'A timer decides when a query starts, so a change waits even when nothing is running.',
      answer: (changes, reload) =>
        changes.bufferTimeout(1000, Duration.ofMillis(10), true).concatMap((ids) => reload([...new Set(ids)])),
    },
    {
      explanation:
        'Of the changes that arrive during a query, only the newest survives. The others are never reloaded.',
      answer: (changes, reload) => changes.onBackpressureLatest().concatMap((id) => reload([id])),
    },
    {
      explanation:
        'The waiting ids are kept in one collection, made during assembly, so subscribers take each other’s.',
      answer: (changes: Flux<string>, reload: (ids: string[]) => Mono<string>): Flux<string> => {
        const waiting: string[] = [];
        return changes
          .doOnNext((id) => waiting.push(id))
          .onBackpressureLatest()
          .concatMap(() => reload([...new Set(waiting.splice(0))]));
      },
    },
  ],
  errorsPerMinute: [
    {
      explanation: 'A silent minute gives no array at all. It is not reported, and it does not end a run of busy ones.',
      answer: (errors, threshold) =>
        withAlerts(
          errors.buffer(minute).map((all) => all.length),
          (streak, count) => (count >= threshold ? streak + 1 : 0),
        ),
    },
    {
      explanation:
        'Any five busy minutes raise the alert. They have to be in a row: a quiet one starts the count again.',
      answer: (errors, threshold) =>
        withAlerts(countsPerMinute(errors), (streak, count) => (count >= threshold ? streak + 1 : streak)),
    },
    {
      explanation:
        'The run of busy minutes is kept in one variable, so a subscriber carries on from where another left it.',
      answer: (errors, threshold) => {
        let streak = 0;
        return countsPerMinute(errors).map((count) => {
          streak = count >= threshold ? streak + 1 : 0;
          return { count, alert: streak >= 5 };
        });
      },
    },
    {
      explanation: 'Nothing is reported until five minutes have passed, but the first four have counts too.',
      answer: (errors, threshold) =>
        countsPerMinute(errors)
          .buffer(5, 1)
          .map((counts) => ({ count: counts[4], alert: counts.every((count) => count >= threshold) })),
    },
  ],
  activeVisitors: [
    {
      explanation: 'An answer comes only every five minutes. For one each minute, the stretches have to overlap.',
      answer: (visits) => visits.window(fiveMinutes).flatMap((recent) => recent.distinct().count()),
    },
    {
      explanation:
        'Repeats are removed from the whole sequence, so a visitor who comes back later is never seen again.',
      answer: (visits) =>
        visits
          .distinct()
          .window(fiveMinutes, minute)
          .flatMap((recent) => recent.count()),
    },
    {
      explanation: 'Distinct counts cannot be added up: a visitor who is seen in two of the minutes counts twice.',
      answer: (visits) =>
        visits
          .window(minute)
          .flatMap((each) => each.distinct().count())
          .buffer(5, 1)
          .map((counts) => counts.reduce((sum, count) => sum + count)),
    },
  ],
};
