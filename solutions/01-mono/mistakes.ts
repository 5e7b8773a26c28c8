import { Mono } from 'fluxlings';
import { faker, type Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  greeting: [
    {
      explanation: 'The Mono emits exactly what it is given, and it was given the bare name.',
      answer: (name) => Mono.just(name),
    },
    {
      explanation: 'That is a plain string. The test needs a publisher, something that it can subscribe to.',
      answer: (name) => `Hello, ${name}!` as never,
    },
  ],
  refusal: [
    {
      explanation: 'A throw hits the caller before any Mono exists, so no subscriber ever hears of it.',
      answer: (reason) => {
        throw new Error(reason);
      },
    },
    {
      explanation: 'This emits the Error as an ordinary value and then completes. A failure is a different signal.',
      answer: (reason) => Mono.just(new Error(reason)) as never,
    },
  ],
  loyaltyPoints: [
    {
      explanation: 'For an unknown customer the map gives undefined, and a Mono cannot hold that as a value.',
      answer: (points, customer) => Mono.just(points.get(customer) as number),
    },
    {
      explanation: 'A truthiness test takes 0 for missing, but 0 is a perfectly good value.',
      answer: (points, customer) => Mono.justOrEmpty(points.get(customer) || undefined),
    },
    {
      explanation: 'An unknown customer has no balance at all, which is not the same as a balance of 0.',
      answer: (points, customer) => Mono.just(points.get(customer) ?? 0),
    },
  ],
  badge: [
    {
      explanation: 'The Mono that you returned is the one that came in. An operator never changes its source.',
      answer: (name) => {
        name.map((text) => text.toUpperCase());
        return name;
      },
    },
    {
      explanation: 'Taking the value out by subscribing works only if it is there already, and loses empty and error.',
      answer: (name) => {
        let text = '';
        name.subscribe(
          (value) => (text = value),
          () => {},
        );
        return Mono.just(text.toUpperCase());
      },
    },
  ],
  withDelivery: [
    {
      explanation: 'The rounding is kept now, but it starts from the original price: the fee is still thrown away.',
      answer: (price) => price.map((amount) => Math.round(amount)),
    },
    {
      explanation: 'Operators apply from top to bottom, so this rounds first and adds the fee afterwards.',
      answer: (price, fee) => price.map((amount) => Math.round(amount)).map((amount) => amount + fee),
    },
  ],
  display: [
    {
      explanation: 'Completion is a signal of its own. An empty Mono completes without ever having a value.',
      answer: (order, screen) =>
        void order.subscribe(
          (value) => [`Order: ${value}`, 'Done'].forEach((line) => screen(line)),
          (error) => screen(`Problem: ${error.message}`),
        ),
    },
    {
      explanation: 'The line after subscribe runs whatever becomes of the order, even if it fails or has not ended.',
      answer: (order, screen) => {
        order.subscribe(
          (value) => screen(`Order: ${value}`),
          (error) => screen(`Problem: ${error.message}`),
        );
        screen('Done');
      },
    },
  ],
  inCents: [
    {
      explanation: 'The log shows what passes its own place in the chain, and by there the price is in cents.',
      answer: (euros) => euros.map((amount) => amount * 100).log(),
    },
    {
      explanation: 'Nothing was logged. Like any operator, log has an effect only in the chain that is subscribed to.',
      answer: (euros) => {
        euros.log();
        return euros.map((amount) => amount * 100);
      },
    },
  ],
  findUser: [
    {
      explanation: 'An unused id is no failure: the lookup worked, and found nobody.',
      answer: (id) =>
        id < 1 || id > 100 ? Mono.error(new Error(`Invalid id: ${id}`)) : Mono.just(faker.person.fullName()),
    },
    {
      explanation: 'Throwing gives the caller a second channel to watch. The failure belongs inside the Mono.',
      answer: (id) => {
        if (id < 1) throw new Error(`Invalid id: ${id}`);
        return id > 100 ? Mono.empty() : Mono.just(faker.person.fullName());
      },
    },
  ],
};
