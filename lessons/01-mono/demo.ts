import { Mono } from 'fluxlings';
import { faker, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

await show('A value', () => Mono.just(faker.person.fullName()));
await show('Empty', () => Mono.empty());
await show('An error', () => Mono.error(new Error(`${faker.person.fullName()} is not on the list`)));
await show('Every signal, through log()', () => {
  Mono.just(1)
    .log()
    .subscribe((value) => console.log(value));
});

await show('1.1 greeting', () => yours.greeting(faker.person.firstName()));
await show('1.2 refusal', () => yours.refusal('Out of stock'));
await show('1.3 loyaltyPoints', () => yours.loyaltyPoints(new Map([['regular', 120]]), 'regular'));
await show('1.4 badge', () => yours.badge(Mono.just(faker.person.fullName())));
await show('1.5 withDelivery, of 10.25 and 2.50', () => yours.withDelivery(Mono.just(10.25), 2.5));
await show('1.6 display', () => yours.display(Mono.just(faker.food.dish()), console.log));
await show('1.7 inCents', () => yours.inCents(Mono.just(3)));
for (const id of [7, 500, -1]) await show(`1.8 findUser(${id})`, () => yours.findUser(id));
