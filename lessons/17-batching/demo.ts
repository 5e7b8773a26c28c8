import { Duration, Flux, Mono } from 'fluxlings';
import { after, show, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

const span = Duration.ofMillis(200);
const knocks = timeline([
  [40, 'a'],
  [120, 'b'],
  [500, 'c'],
]);
const letters = Flux.just(...'abcde');
const typed = timeline([
  [0, 't'],
  [50, 'te'],
  [100, 'tea'],
  [400, 'teas'],
]);

await show('buffer skips a silent span', () => knocks.buffer(span));
await show('window shows it', () => knocks.window(span).flatMap((window) => window.collectList()));
await show('sample keeps the last of each span', () => knocks.sample(span));

await show('17.1 rowsInBatches', () => yours.rowsInBatches(letters, 2));
await show('17.2 movingAverage', () => yours.movingAverage(Flux.just(10, 20, 60, 40), 3));
await show('17.3 logEntries', () => yours.logEntries(Flux.just('ERROR disk full', '  at save', 'INFO stopping')));
await show('17.4 settledSearches', () => yours.settledSearches(typed, span));
await show('17.5 uploadInParts', () =>
  yours.uploadInParts(letters, 3, (part) => part.count().map((count) => `stored ${count} lines`)),
);
await show('17.6 lapCount, of ten laps, given half a second', () =>
  yours.lapCount(Flux.range(1, 4000).map((n) => (n % 400 === 0 ? 'line' : 'step'))).timeout(Duration.ofMillis(500)),
);
await show('17.7 shipLogs, to a slow service', () =>
  yours.shipLogs(
    timeline(
      [
        [0, 'a'],
        [1050, 'b'],
      ],
      2200,
    ),
    (batch) => (batch[0] === 'a' ? after(1300, batch.length) : Mono.just(batch.length)),
  ),
);
await show('17.8 reloadChanged', () => yours.reloadChanged(typed, (ids) => after(150, `reloaded ${ids.join(', ')}`)));
await show('17.9 errorsPerMinute, cut short in its first minute', () => yours.errorsPerMinute(letters, 3));
await show('17.10 activeVisitors, cut short in its first minute', () =>
  yours.activeVisitors(Flux.just('Ann', 'Bo', 'Ann').delayElements(span)),
);
