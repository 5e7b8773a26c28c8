import { Duration, Flux } from 'fluxlings';
import { faker, onNext, show, sleep } from 'fluxlings/util';
import * as yours from './exercise.ts';

const names = Flux.range(1, 3).map(() => faker.person.firstName());
const ticks = Flux.interval(Duration.ofMillis(200));

await show('Three names', () => names);
await show('take(2) asks for two, and then cancels', () => Flux.range(1, 5).log().take(2));

await show('3.1 opening', () => yours.opening(faker.person.firstName()));
await show('3.2 guests', () => yours.guests(new Set([faker.person.fullName(), faker.person.fullName()])));
await show('3.3 pages, from 5 to 7', () => yours.pages(5, 7));
await show('3.4 logReader, read twice', () => yours.logReader(() => ['opened', 'closed'].values()).repeat(1));
await show('3.5 preview', () =>
  yours.preview(
    ticks.map(() => faker.company.catchPhrase()),
    3,
  ),
);
await show('3.6 rollCall', () => yours.rollCall(names));
await show('3.7 firstOffer', () => yours.firstOffer(ticks.map((tick) => 100 + tick)));
await show('3.8 follow, stopped after 700 ms', async () => {
  const stop = yours.follow(ticks.take(10), onNext);
  await sleep(Duration.ofMillis(700));
  stop();
});
