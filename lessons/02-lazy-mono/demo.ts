import { Duration, Mono } from 'fluxlings';
import { faker, show, sleep } from 'fluxlings/util';
import * as yours from './exercise.ts';

const second = Duration.ofSeconds(1);

function generateName(): string {
  console.log('generating a name');
  return faker.person.fullName();
}

await show('just, with no subscriber', () => void Mono.just(generateName()));
await show('fromSupplier, with no subscriber', () => void Mono.fromSupplier(generateName));
await show('fromSupplier, with a subscriber', () => Mono.fromSupplier(generateName));

await show('2.1 ticket', () => yours.ticket(() => faker.number.int(99)));
await show('2.2 cached', () => yours.cached(new Map([['dish', faker.food.dish()]]), 'dish'));
await show('2.3 pageSize, of broken settings', () => yours.pageSize('pageSize = 50'));
await show('2.4 slowName', () => yours.slowName(second));
await show('2.5 backup', () => yours.backup(() => sleep(second).then(() => 4096)));
await show('2.6 download', () => yours.download(async (url) => `the page at ${url}`, '/menu'));
await show('2.7 route', () => yours.route(() => false, Mono.just('main'), Mono.just('standby')));
await show('2.8 nameOrGuest', () => yours.nameOrGuest(Mono.empty()));
