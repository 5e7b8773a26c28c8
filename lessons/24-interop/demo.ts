import { Writable } from 'node:stream';
import { Duration, Flux, Mono } from 'fluxlings';
import { after, faker, show } from 'fluxlings/util';
import { from, interval, of, take } from 'rxjs';
import * as yours from './exercise.ts';

const dishes = Flux.range(1, 3).map(() => faker.food.dish());
const watched = dishes.doOnRequest((count) => console.log(`request(${count})`));

await show('for await asks for one at a time', async () => {
  for await (const dish of watched) console.log(dish);
});
await show('RxJS asks for everything', () => void from(watched).subscribe(console.log));

await show('24.1 openingBid', () => yours.openingBid(Flux.just(40, 45), Duration.ofSeconds(1)));
await show('24.2 quoteForCaller, aborted', () => yours.quoteForCaller(Mono.never(), AbortSignal.abort()));
await show('24.3 journalEntries, failing once', () => {
  let readings = 0;
  return yours.journalEntries(async function* () {
    yield 'Monday';
    if (++readings === 1) throw new Error('torn page');
    yield 'Tuesday';
  });
});
await show('24.4 saveRowsInTurn', () => yours.saveRowsInTurn(watched, 2, async (row) => console.log(`saved ${row}`)));
await show('24.5 eventsUntilAbort', () => {
  const button = new EventTarget();
  const clicks = yours.eventsUntilAbort(button, 'click', AbortSignal.timeout(300));
  setTimeout(() => button.dispatchEvent(new Event('click')), 100);
  return clicks.map((event) => event.type);
});
await show('24.6 drawFreshest', () =>
  yours.drawFreshest(interval(30).pipe(take(20)), (price) => after(200, `drew ${price}`)),
);
await show('24.7 uploadForRx', () => Flux.from(yours.uploadForRx(watched, (photo) => of(`sent ${photo}`))));
await show('24.8 csvBody', () =>
  new Response(yours.csvBody(dishes.map((dish) => [dish, faker.commerce.price()]))).text(),
);
await show('24.9 linesOfBody', () => yours.linesOfBody(() => new Blob(['tea\nca', 'ke\njam']).stream()));
await show('24.10 writeLogFile', () =>
  yours.writeLogFile(
    dishes,
    () => new Writable({ write: (chunk, _encoding, done) => process.stdout.write(chunk, done) }),
  ),
);
