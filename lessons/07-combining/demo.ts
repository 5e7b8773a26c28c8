import { Flux, Mono } from 'fluxlings';
import { after, faker, show, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

const letters = timeline([
  [50, 'a'],
  [150, 'b'],
  [200, 'c'],
]);
const numbers = timeline([
  [100, 1],
  [250, 2],
]);
const parts = (kind: string): Flux<string> => Flux.range(1, 2).map((n) => `${kind} ${n}`);

await show('concat', () => Flux.concat(letters, numbers));
await show('merge', () => Flux.merge(letters, numbers));
await show('zip', () => Flux.zip(letters, numbers));
await show('combineLatest', () => Flux.combineLatest(letters, numbers, (letter, n) => [letter, n]));

await show('7.1 chatTranscript', () =>
  yours.chatTranscript(after(100, 'an old message').flux(), Flux.just('a new one')),
);
await show('7.2 allAlarms', () => yours.allAlarms([after(200, 'smoke').flux(), after(100, 'door').flux()]));
await show('7.3 seatPassengers', () => yours.seatPassengers(Flux.just('Ann', 'Bo'), Flux.just('1A', '1B')));
await show('7.4 productPage', () =>
  yours.productPage({
    name: after(200, faker.commerce.productName()),
    brand: after(100, faker.company.name()),
    price: after(150, 12),
    stock: after(50, 3),
    rating: after(100, 4),
    reviews: after(200, 87),
    photo: after(150, 'front.png'),
    delivery: after(50, 'tomorrow'),
  }),
);
await show('7.5 profileCard, with no motto', () => yours.profileCard(Mono.just('Ann'), Mono.empty()));
await show('7.6 depositAndCheck, paying 50 into an empty account', () => {
  let account = 0;
  return yours.depositAndCheck(
    after(100, 'R1').doOnNext(() => (account += 50)),
    Mono.fromSupplier(() => account),
  );
});
await show('7.7 assembleBikes', () => yours.assembleBikes(parts('frame'), parts('wheels'), parts('saddle'), 2));
await show('7.8 basketTotal', () => yours.basketTotal(after(150, 3).flux(), numbers));
await show('7.9 tradesAtMarket', () => yours.tradesAtMarket(letters, numbers));
await show('7.10 fastestMirror', () =>
  yours.fastestMirror(['faraway', 'near'], (mirror) => after(mirror.length * 30, 'map.png')),
);
