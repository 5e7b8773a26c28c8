import { Flux, Mono } from 'fluxlings';
import { after, now, show, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

/** Adds to each value the time at which it came, to the nearest tenth of a second. */
function timed(values: Flux<unknown>): Flux<string> {
  const start = now();
  return values.map((value) => `${value}, after ${((now() - start) / 1000).toFixed(1)} s`);
}

const lengths = Flux.just(300, 100, 200);
const call = (millis: number): Mono<string> => after(millis, `the ${millis} ms call`);
// Ten times as fast as the lesson's service and jobs, to keep the demo short.
const double = (n: number): Mono<number> => after(200, n * 2);
const jobs = timeline([
  [0, { name: 'A', length: 700 }],
  [100, { name: 'B', length: 300 }],
  [200, { name: 'C', length: 200 }],
  [300, { name: 'D', length: 400 }],
]);
const typed = timeline([
  [0, 't'],
  [50, 'tea'],
]);
const regions = Flux.just({ name: 'north', servers: ['n1', 'n2'] }, { name: 'south', servers: ['s1'] });

await show('flatMap', () => timed(lengths.flatMap(call)));
await show('flatMapSequential', () => timed(lengths.flatMapSequential(call)));
await show('concatMap', () => timed(lengths.concatMap(call)));
await show('switchMap', () => timed(lengths.switchMap(call)));

await show('6.1 storeDraft, on a full disk', () =>
  yours.storeDraft(Mono.just('notes'), () => Mono.error(new Error('disk full'))),
);
await show('6.2 chargeOrder', () => yours.chargeOrder(Mono.just('A1'), () => after(100, 4711)));
await show('6.3 itemsBought', () =>
  yours.itemsBought(Mono.just('Ann'), () => Flux.just({ items: ['tea', 'jam'] }, { items: ['oil'] })),
);
await show('6.4 translateParagraphs', () =>
  yours.translateParagraphs(Flux.just('first of all', 'next', 'at last'), (text) =>
    after(text.length * 20, `«${text}»`),
  ),
);
await show('6.5 doubleOneAtATime', () => timed(yours.doubleOneAtATime(Flux.range(1, 4), double)));
await show('6.6 doubleTwoAtATime', () => timed(yours.doubleTwoAtATime(Flux.range(1, 4), double)));
await show('6.7 runOnTwoProcessors', () => timed(yours.runOnTwoProcessors(jobs, (job) => after(job.length, job.name))));
await show('6.8 liveSuggestions', () => yours.liveSuggestions(typed, (text) => after(200, `${text}pot`).flux()));
await show('6.9 labelledRows', () => yours.labelledRows(Flux.just('name,city', 'Ann,Oslo', 'Bo,Rome')));
await show('6.10 upgradeRegions', () => timed(yours.upgradeRegions(regions, (server) => after(100, `${server} v2`))));
