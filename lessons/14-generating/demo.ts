import { Duration, Flux, Mono } from 'fluxlings';
import { after, faker, pretendChatRoom, pretendCursor, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

function name(): string {
  console.log('   making a name');
  return faker.person.firstName();
}

await show('generate works only on request', () => Flux.generate((sink) => sink.next(name())).take(2));
await show('A loop in create works whether or not it is asked', () =>
  Flux.create((sink) => {
    for (let count = 0; count < 5; count++) sink.next(name());
  }).take(2),
);

await show('14.1 diceRolls', () => yours.diceRolls(() => faker.number.int({ min: 1, max: 6 })).take(4));
await show('14.2 loanBalances', () => yours.loanBalances(250, 100));
await show('14.3 cursorRows', () => yours.cursorRows(() => pretendCursor(['tea', 'jam'])));
await show('14.4 validScans', () => yours.validScans(pretendCursor(['401', '', '402']).read));
await show('14.5 placeOf', () =>
  yours.placeOf((address, callback) => {
    const timer = setTimeout(() => callback(null, `${address}, ${faker.location.city()}`), 300);
    return () => clearTimeout(timer);
  }, 'High Street'),
);
await show('14.6 chatMessages', () => {
  const room = pretendChatRoom();
  const messages = yours.chatMessages(room);
  Flux.just('hello', 'anyone here?')
    .delayElements(Duration.ofMillis(200))
    .doOnComplete(() => room.listeners.forEach((listener) => listener.closed()))
    .subscribe((text) => room.listeners.forEach((listener) => listener.message(text)));
  return messages;
});
await show('14.7 brokerJobs', () =>
  yours
    .brokerJobs((deliver) => ({
      grant(credits) {
        console.log(`   granted ${credits}`);
        for (let job = 0; job < Math.min(credits, 10); job++) deliver(faker.hacker.verb());
      },
      close: () => console.log('   closed'),
    }))
    .take(3),
);
await show('14.8 threadInOrder', () =>
  yours.threadInOrder('1', (post) => (post.length < 5 ? Flux.just(`${post}.1`, `${post}.2`) : Flux.empty())),
);
await show('14.9 everyOrder', () =>
  yours.everyOrder((token) =>
    token ? after(300, { orders: ['bread'] }) : Mono.just({ orders: ['tea', 'jam'], next: 'p2' }),
  ),
);
