import { Flux, Mono } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  opening: [
    {
      explanation: 'An array is one value. This Flux emits once, with all three calls inside.',
      answer: (runner) => Flux.just(['Ready', 'Steady', `Go, ${runner}!`]) as never,
    },
    {
      explanation: 'A Mono has room for one value only, so the other two never come.',
      answer: () => Mono.just('Ready').flux(),
    },
  ],
  guests: [
    {
      explanation: 'The whole set is emitted as a single value. Nothing goes through its elements.',
      answer: (names) => Flux.just(names) as never,
    },
    {
      explanation: 'The first subscriber uses up that iterator. The set itself could be gone through again.',
      answer: (names) => Flux.fromStream(names.values()),
    },
  ],
  pages: [
    {
      explanation: 'The second argument says how many numbers to emit, not where to stop.',
      answer: (first, last) => Flux.range(first, last),
    },
    {
      explanation: 'One page is missing: the difference counts the steps between the pages, not the pages.',
      answer: (first, last) => Flux.range(first, last - first),
    },
  ],
  logReader: [
    {
      explanation: 'The log is read once, during assembly, and everyone gets that copy, however old it is.',
      answer: (openLog) => Flux.fromArray([...{ [Symbol.iterator]: openLog }]),
    },
    {
      explanation: 'There is a function now, but it returns the same used-up iterator every time.',
      answer: (openLog) => {
        const log = openLog();
        return Flux.fromStream(() => log);
      },
    },
  ],
  preview: [
    {
      explanation: 'This keeps only the very first headline, whatever the count.',
      answer: (headlines) =>
        headlines
          .next()
          .map((headline) => `${headline}...`)
          .flux(),
    },
    {
      explanation: 'The limit has no effect, because the Flux that it returned was dropped. The feed is asked for all.',
      answer: (headlines, count) => {
        headlines.take(count);
        return headlines.map((headline) => `${headline}...`);
      },
    },
  ],
  rollCall: [
    {
      explanation: 'The line is built during assembly, when names that take time have not arrived yet.',
      answer: (names) => {
        const all: string[] = [];
        names.subscribe((name) => all.push(name));
        return Mono.just(`${all.length} present: ${all.join(', ')}`);
      },
    },
    {
      explanation: 'That does give a Mono, but by keeping the first name and cancelling the others.',
      answer: (names) => names.next().map((name) => `1 present: ${name}`),
    },
  ],
  firstOffer: [
    {
      explanation: 'Gathering the offers waits for the last one, and these may never end.',
      answer: (offers) => offers.collectList().map((all) => all[0]),
    },
    {
      explanation:
        'The signals are right, but this is still a Flux. The caller was promised at most one value, by type.',
      answer: (offers) => offers.take(1) as never,
    },
    {
      explanation: 'The listening starts during assembly: `blockFirst` subscribes as soon as it is called.',
      answer: (offers) => Mono.fromFuture(offers.blockFirst()),
    },
  ],
  follow: [
    {
      explanation: 'The prices are no longer shown, but the feed has not been told, and goes on working for nobody.',
      answer: (prices, show) => {
        let stopped = false;
        prices.subscribe((price) => stopped || show(price));
        return () => void (stopped = true);
      },
    },
    {
      explanation: 'Each call of subscribe is a subscription of its own. This ends a new one, and the first runs on.',
      answer: (prices, show) => {
        prices.subscribe(show);
        return () => prices.subscribe().dispose();
      },
    },
    {
      explanation:
        'A method that is handed over on its own forgets which object it belongs to. It has to be called on the subscription.',
      answer: (prices, show) => prices.subscribe(show).dispose,
    },
  ],
};
