import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { after, faker, show, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

const beat = Duration.ofMillis(150);
const letters = Flux.just('a', 'b', 'c');

console.log('A pair is [milliseconds since the value before, value].');
await show('delayElements', () => letters.delayElements(beat).elapsed());
await show('delaySequence', () => letters.delaySequence(beat).elapsed());

await show('9.1 reminderAfter', () => yours.reminderAfter('Stretch', beat).elapsed());
await show('9.2 typewriter', () => yours.typewriter(letters, beat).elapsed());
await show('9.3 broadcastDelay', () =>
  yours
    .broadcastDelay(
      timeline([
        [0, 'Good'],
        [50, 'evening'],
      ]),
      beat,
    )
    .elapsed(),
);
await show('9.4 undoableSend', () => yours.undoableSend(Mono.just('sent'), beat).elapsed());
await show('9.5 queryWhenReady', () => yours.queryWhenReady(letters, timeline([[200, 'up']], Infinity)).elapsed());
await show('9.6 auditedPayments', () =>
  yours.auditedPayments(Flux.just(200, 50), (payment) => after(payment, 'signed').flux()).elapsed(),
);
await show('9.7 slowSignIn, with a wrong password', () =>
  yours.slowSignIn(Mono.empty(), beat).defaultIfEmpty('(empty)').elapsed(),
);
await show('9.8 printOn', () =>
  yours.printOn(letters, beat, Schedulers.single()).map((page) => `${page} on ${Schedulers.currentThreadName()}`),
);
await show('9.9 slowBuildSteps', () =>
  yours.slowBuildSteps(
    timeline([
      [20, 'fetch'],
      [320, 'compile'],
    ]),
    beat,
  ),
);
await show('9.10 readOnTheBeat', () =>
  yours
    .readOnTheBeat(
      Mono.defer(() => after(60, faker.number.int(99))),
      beat,
      3,
    )
    .elapsed(),
);
