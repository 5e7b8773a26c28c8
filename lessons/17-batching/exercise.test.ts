import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier, TestPublisher, VirtualTimeScheduler } from 'fluxlings/testing';
import { after, faker, now, playOut, pretendMono, someWords, timeline, tuneIn, verifyTimeline } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  activeVisitors,
  errorsPerMinute,
  lapCount,
  logEntries,
  movingAverage,
  reloadChanged,
  rowsInBatches,
  settledSearches,
  shipLogs,
  uploadInParts,
} from './exercise.ts';

const MINUTE = 60_000;
const day = Duration.ofDays(1);

const numbered = (count: number) => Flux.range(1, count).map((n) => `line ${n}`);

/** An endless source with the given values in each minute, spread out well clear of its edges. */
function byMinute(minutes: string[][]) {
  const events = minutes.flatMap((values, minute) =>
    values.map((value, index) => [minute * MINUTE + (index + 1) * 2000, value] as const),
  );
  return timeline(events, Infinity);
}

describe('rowsInBatches', () => {
  test('emits full arrays, and then what is left', async () => {
    const [a, b, c, d, e] = someWords(5);
    const rows = Flux.just(a, b, c, d, e);
    await StepVerifier.create(rowsInBatches(rows, 2)).expectNext([a, b], [c, d], [e]).verifyComplete();
    await StepVerifier.create(rowsInBatches(rows, 5)).expectNext([a, b, c, d, e]).verifyComplete();
  });

  test('emits no array when there are no rows', async () => {
    await StepVerifier.create(rowsInBatches(Flux.empty(), 3)).verifyComplete();
  });

  test('reads only the rows that the requested arrays need', () => {
    let read = 0;
    const reader = tuneIn(
      rowsInBatches(
        numbered(100).doOnNext(() => read++),
        4,
      ),
      2,
    );
    expect(reader.values, 'arrays emitted after a request for two').toHaveLength(2);
    expect(read, 'rows read').toBe(8);
  });
});

describe('movingAverage', () => {
  test('emits a mean for each price, once there are enough', async () => {
    const base = faker.number.int({ min: 1, max: 90 });
    await StepVerifier.withVirtualTime(() =>
      movingAverage(Flux.just(base, base + 3, base + 9, base + 6).concatWith(Flux.never()), 3),
    )
      .expectNext(base + 4, base + 6)
      .thenCancel()
      .verify();
  });

  test('emits no mean of too few prices at the end', async () => {
    await StepVerifier.create(movingAverage(Flux.just(2, 4, 10), 2))
      .expectNext(3, 7)
      .verifyComplete();
    await StepVerifier.create(movingAverage(Flux.just(2, 4, 10), 4)).verifyComplete();
  });
});

describe('logEntries', () => {
  test('joins indented lines to the entry above', async () => {
    const [a, b, c] = someWords(3);
    await StepVerifier.create(logEntries(Flux.just(`ERROR ${a}`, '  at read', ' at main', b, `WARN ${c}`, '  at save')))
      .expectNext(`ERROR ${a}\n  at read\n at main`, b, `WARN ${c}\n  at save`)
      .verifyComplete();
  });

  test('emits an entry when the next one starts', async () => {
    await verifyTimeline(
      () =>
        logEntries(
          timeline(
            [
              [100, 'ERROR'],
              [200, ' at main'],
              [900, 'INFO'],
            ],
            5000,
          ),
        ),
      [
        [900, 'ERROR\n at main'],
        [5000, 'INFO'],
      ],
    );
  });

  test('is empty for an empty log', async () => {
    await StepVerifier.create(logEntries(Flux.empty())).verifyComplete();
  });
});

describe('settledSearches', () => {
  test('emits a text when typing has paused', async () => {
    for (const quiet of [300, faker.number.int({ min: 310, max: 900 })]) {
      const typed = timeline(
        [
          [10, 'j'],
          [250, 'ja'],
          [490, 'jam'],
          [2000, 'jams'],
        ],
        5000,
      );
      await verifyTimeline(
        () => settledSearches(typed, Duration.ofMillis(quiet)),
        [
          [490 + quiet, 'jam'],
          [2000 + quiet, 'jams'],
        ],
        5000,
      );
    }
  });

  test('leaves out a repeat of the last text, but not of an earlier one', async () => {
    const [a, b] = someWords(2);
    const typed = timeline(
      [
        [10, a],
        [1010, `${a}#`],
        [1050, a],
        [2010, b],
        [3010, a],
      ],
      5000,
    );
    await playOut(() => settledSearches(typed, Duration.ofMillis(300)))
      .expectNext(a, b, a)
      .verifyComplete();
  });
});

describe('uploadInParts', () => {
  const receiptFor = (part: Flux<string>) => part.collectList().map((lines) => lines.join('+'));

  test('passes each line on as it arrives', async () => {
    const [a, b, c] = someWords(3);
    const lines = timeline(
      [
        [100, a],
        [200, b],
        [300, c],
      ],
      400,
    );
    await playOut(() => uploadInParts(lines, 2, (part) => receiptFor(part.map((line) => `${line} at ${now()}`))))
      .expectNext(`${a} at 100+${b} at 200`, `${c} at 300`)
      .verifyComplete();
  });

  test('runs one upload at a time', async () => {
    const upload = pretendMono((part: Flux<string>) => receiptFor(part).delayElement(Duration.ofSeconds(1)));
    await playOut(() => uploadInParts(Flux.just(...'abcdefg'), 3, upload))
      .expectNext('a+b+c', 'd+e+f', 'g')
      .verifyComplete();
    expect(upload.mostAtOnce, 'uploads at once').toBe(1);
  });
});

describe('lapCount', () => {
  const run = (events: number, lap: number) => Flux.range(1, events).map((n) => (n % lap === 0 ? 'line' : 'step'));

  test.each([800, 20_000])('counts the laps of a run of about %i steps', async (events) => {
    const lap = faker.helpers.arrayElement([100, 200, 400]);
    await StepVerifier.withVirtualTime(() => lapCount(run(events, lap)))
      .expectNext(events / lap)
      .verifyComplete();
  });

  test('counts a last lap that was begun, and none that was not', async () => {
    await StepVerifier.create(lapCount(run(7, 3)))
      .expectNext(3)
      .verifyComplete();
    await StepVerifier.create(lapCount(run(6, 3)))
      .expectNext(2)
      .verifyComplete();
    await StepVerifier.create(lapCount(Flux.empty())).expectNext(0).verifyComplete();
  });
});

describe('shipLogs', () => {
  test('sends every line to a slow service, one call at a time', async () => {
    const lines = Array.from({ length: 120 }, (_, index) => `${index} ${faker.word.noun()}`);
    const send = pretendMono((batch: string[]) => after(MINUTE, batch.length));
    await playOut(() => shipLogs(timeline(lines.map((line, index) => [index * 700, line])), send))
      .thenConsumeWhile((sent) => sent > 0)
      .as('every batch to be sent')
      .verifyComplete();
    expect(send.inputs.flat(), 'lines sent').toEqual(lines);
    expect(send.mostAtOnce, 'calls at once').toBe(1);
  });

  test('sends a batch one second after its first line', async () => {
    const lines = timeline(
      [
        [300, 'a'],
        [1100, 'b'],
        [4200, 'c'],
      ],
      9000,
    );
    await verifyTimeline(
      () => shipLogs(lines, (batch) => Mono.just(batch.length)),
      [
        [1300, 2],
        [5200, 1],
      ],
      9000,
    );
  });

  test('sends full batches of 50, and slows a fast source down', async () => {
    let read = 0;
    const lines = numbered(5000).doOnNext(() => read++);
    await StepVerifier.withVirtualTime(() => shipLogs(lines, (batch) => after(100, batch.length)))
      .thenAwait(Duration.ofMillis(200))
      .expectNext(50, 50)
      .thenCancel()
      .verify();
    expect(read - 100, 'lines read and not yet sent').toBeLessThanOrEqual(1000);
  });
});

describe('reloadChanged', () => {
  const slowReload = (ids: string[]) => after(1000, ids.join('+'));

  test('queries at once when idle, and merges the changes made meanwhile', async () => {
    const [a, b, c] = someWords(3);
    const changes = timeline(
      [
        [100, a],
        [300, c],
        [400, b],
        [500, c],
        [600, a],
        [1500, b],
        [7000, c],
      ],
      9000,
    );
    await verifyTimeline(
      () => reloadChanged(changes, slowReload),
      [
        [1100, a],
        [2100, `${c}+${b}+${a}`],
        [3100, b],
        [8000, c],
      ],
      9000,
    );
  });

  test('reloads a long burst in one query, even after the changes have ended', async () => {
    const burst = Flux.concat(Mono.just('first'), after(500).thenMany(numbered(600)));
    await playOut(() => reloadChanged(burst, (ids) => after(1000, `${ids.length} reloaded`)))
      .expectNext('1 reloaded', '600 reloaded')
      .verifyComplete();
  });

  test('keeps subscribers apart', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const changes = TestPublisher.create<string>();
    const results = reloadChanged(changes.flux(), slowReload);
    const subscribers = [tuneIn(results), tuneIn(results)];
    changes.next('a', 'b', 'c');
    await clock.advanceTimeBy(day);
    expect(
      subscribers.map(({ values }) => values),
      'results for each of two subscribers',
    ).toEqual([
      ['a', 'b+c'],
      ['a', 'b+c'],
    ]);
  });
});

describe('errorsPerMinute', () => {
  function verifyReports(threshold: number, counts: number[], alertMinutes: number[]) {
    const errors = byMinute(counts.map((count) => Array(count).fill('timeout')));
    const reports = counts.map((count, index): [number, { count: number; alert: boolean }] => [
      (index + 1) * MINUTE,
      { count, alert: alertMinutes.includes(index + 1) },
    ]);
    return verifyTimeline(() => errorsPerMinute(errors, threshold).take(counts.length), reports);
  }

  test('reports each minute as it ends, with 0 for a silent one', async () => {
    await verifyReports(3, [0, faker.number.int({ min: 1, max: 9 }), 0, 0, 2], []);
  });

  test('alerts from the fifth busy minute in a row, until a quiet one', async () => {
    const busy = faker.number.int({ min: 4, max: 9 });
    await verifyReports(busy, [busy, busy + 2, busy, busy + 1, busy, busy, busy - 1, busy], [5, 6]);
  });

  test('starts counting again after a silent minute', async () => {
    await verifyReports(2, [2, 3, 2, 2, 0, 2, 2, 4, 2, 2], [10]);
  });

  test('counts the busy minutes afresh for each subscriber', async () => {
    const errors = byMinute([['timeout'], ['timeout'], ['timeout']]);
    await playOut(() => {
      const alerts = errorsPerMinute(errors, 1)
        .map(({ alert }) => alert)
        .take(3);
      return Flux.concat(alerts, alerts).collectList();
    })
      .expectNext(Array(6).fill(false))
      .as('no alert for two subscribers that each see three busy minutes')
      .verifyComplete();
  });
});

describe('activeVisitors', () => {
  function verifyCounts(minutes: string[][], counts: number[]) {
    return verifyTimeline(
      () => activeVisitors(byMinute(minutes)).take(counts.length),
      counts.map((count, index): [number, number] => [(index + 5) * MINUTE, count]),
    );
  }

  test('counts each visitor once in every five minutes that saw them', async () => {
    const [a, b, c] = someWords(3);
    await verifyCounts([[a, b, a], [a], [c], [], [], [], [b], [b]], [3, 2, 2, 1, 1]);
  });

  test('falls to 0 when nobody comes', async () => {
    const crowd = someWords(faker.number.int({ min: 4, max: 12 }));
    await verifyCounts([[], crowd], [crowd.length, crowd.length, 0, 0]);
  });
});
