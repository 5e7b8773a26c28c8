import { Flux } from 'fluxlings';
import { faker, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

const numbers = Flux.just(1, 2, 5, 1, 6);
const customers = Flux.range(1, 3).map((id) => ({
  name: faker.person.fullName(),
  email: id === 2 ? null : faker.internet.email(),
}));
const reports = Flux.just(false, false, true, true, false).index((time, open) => ({ time, open }));
const players = Flux.range(1, 100).map(() => faker.person.firstName());

await show('1, 2, 5, 1, 6: filter, below 5', () => numbers.filter((n) => n < 5));
await show('takeWhile, below 5', () => numbers.takeWhile((n) => n < 5));
await show('scan, adding up', () => numbers.scan((total, n) => total + n));
await show('reduce, adding up', () => numbers.reduce((total, n) => total + n));

await show('5.1 withinBudget, of 2', () => yours.withinBudget(numbers, 2));
await show('5.2 mailingList', () => yours.mailingList(customers));
await show('5.3 parcelJourney', () =>
  yours.parcelJourney(Flux.just('paid', 'shipped', 'at depot', 'delivered', 'rated')),
);
await show('5.4 doorChanges', () => yours.doorChanges(reports));
await show('5.5 leaderboardPage, the second', () => yours.leaderboardPage(players, 2, 3));
await show('5.6 runningBalance', () => yours.runningBalance(100, Flux.just(-30, 5)));
await show('5.7 lastGoodBuild, when none passed', () => yours.lastGoodBuild(Flux.just({ id: 1, passed: false })));
await show('5.8 voteTally', () => yours.voteTally(Flux.just('tea', 'coffee', 'tea')));
await show('5.9 meterReadings', () => yours.meterReadings(Flux.just('# cellar', '120', '135', 'END', '140')));
await show('5.10 tidyTags', () => Flux.just<unknown>(' Tea', 7, 'tea', 'JAM', 'oil').transform(yours.tidyTags(2)));
