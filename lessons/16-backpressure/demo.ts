import { Duration, Flux } from 'fluxlings';
import { after, faker, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

const ms = Duration.ofMillis;
const ticks = Flux.interval(ms(40)).take(8);
const watched = <T>(source: Flux<T>): Flux<T> =>
  source.doOnRequest((count) => console.log(`   request(${count})`)).hide();
const records = Flux.generate<string>((sink) => sink.next(faker.word.noun()));

await show('A slow consumer, unprotected', () => ticks.delayElements(ms(130)));
await show('With onBackpressureDrop', () => ticks.onBackpressureDrop().delayElements(ms(130)));
await show('With onBackpressureLatest', () => ticks.onBackpressureLatest().delayElements(ms(130)));

await show('16.1 verifyPatience', () => yours.verifyPatience(() => watched(Flux.range(1, 3))).then(() => 'passed'));
await show('16.2 archiveSample', () => yours.archiveSample(watched(records.take(1000)), 3));
await show('16.3 totalInBatches', () => yours.totalInBatches(watched(Flux.range(1, 20)), 8));
await show('16.4 photosOfAlbums', () =>
  yours.photosOfAlbums(watched(Flux.range(1, 9).map((album) => [`${album}a`, `${album}b`]))).take(3),
);
await show('16.5 drawPositions', () => yours.drawPositions(ticks, (position) => after(130, `km ${position}`)));
await show('16.6 healthChecks', () => yours.healthChecks(ms(100), () => after(150, 'healthy')).take(3));
await show('16.7 ledgerFeed, read slowly', () =>
  yours
    .ledgerFeed(
      ticks.map((tick) => `entry ${tick}`),
      2,
    )
    .concatMapDelayError((entry) => after(200, entry)),
);
await show('16.8 supportDesk', () =>
  yours.supportDesk(
    ticks.map(() => faker.person.firstName()),
    2,
    2,
    (caller) => after(400, `helped ${caller}`),
    (caller) => console.log(`   turned away ${caller}`),
  ),
);
