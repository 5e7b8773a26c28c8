import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { after, blockingSleep, now, show, sleep } from 'fluxlings/util';
import * as yours from './exercise.ts';

const moment = Duration.ofMillis(100);
const stamp = (trail: unknown): string => `${trail} > ${Schedulers.currentThreadName()}`;

async function slowly(name: string): Promise<string> {
  const result = stamp(name);
  await sleep(moment);
  return result;
}

/** Five ticks, 100 ms apart, while `work` runs on another scheduler. */
function ticksDuring(work: () => unknown): Flux<string> {
  const start = now();
  const ticks = Flux.interval(moment)
    .take(5)
    .map(() => `tick at ${now() - start} ms`);
  return ticks.mergeWith(Mono.fromRunnable(work).subscribeOn(Schedulers.boundedElastic()).thenReturn('work done'));
}

await show('subscribeOn, then publishOn', () =>
  Flux.just('tea', 'jam').map(stamp).subscribeOn(Schedulers.boundedElastic()).publishOn(Schedulers.single()).map(stamp),
);
await show('Work that waits', () => ticksDuring(() => sleep(Duration.ofMillis(450))));
await show('Work that freezes the event loop', () => ticksDuring(() => blockingSleep(Duration.ofMillis(450))));

const letters = Flux.just('a', 'b', 'c', 'd');
await show('21.1 readArchive', () => yours.readArchive(() => slowly('minutes')));
await show('21.2 gaugeLabels', () =>
  yours.gaugeLabels(Flux.interval(moment).take(2), stamp, Schedulers.newSingle('ui')).map(stamp),
);
await show('21.3 shrinkPhotos', () =>
  yours.shrinkPhotos(letters.map(stamp), stamp, Schedulers.newBoundedElastic(1, 10, 'disk')),
);
await show('21.4 overdueNotices', () => yours.overdueNotices(Flux.just('Emma'), () => after(100, 'Ada')));
await show('21.5 pingHosts', () => yours.pingHosts(letters, slowly, 2));
await show('21.6 reportDesk, with ten reports at once', () =>
  Flux.range(1, 10).map(String).flatMap(yours.reportDesk(slowly)),
);
await show('21.7 totalMarks', () => yours.totalMarks(letters, (essay) => (console.log(stamp(essay)), 5), 2));
await show('21.8 indexPages', () =>
  yours.indexPages(letters, (page) => {
    Schedulers.single().schedule(() => console.log('another task has a turn'));
    return page;
  }),
);
await sleep(moment);

const findDivisor = `
  const { parentPort, workerData: [from, to] } = require('node:worker_threads');
  for (let n = from; n < to; n++) if (30_000_001 * 30_000_001 % n === 0) { parentPort.postMessage(n); break; }`;
await show('21.9 onRealThread, finding a divisor', () => yours.onRealThread(findDivisor, [2, 4e7]));
await show('21.10 searchOnCores', () =>
  yours.searchOnCores(findDivisor, [
    [2, 2e7],
    [2e7, 4e7],
  ]),
);
