import { Flux, Mono } from 'fluxlings';
import { PublisherProbe, StepVerifier } from 'fluxlings/testing';
import { Parcel, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

await show('A probe on a fallback that is not needed', async () => {
  const fallback = PublisherProbe.of(Mono.just('water'));
  await Mono.just('tea').switchIfEmpty(fallback.mono()).block();
  return `subscribed: ${fallback.wasSubscribed()}`;
});
await show('What a filter discards', async () => {
  await StepVerifier.create(Flux.range(1, 4).filter((n) => n > 2))
    .expectNext(3, 4)
    .expectComplete()
    .verifyThenAssertThat()
    .hasDiscardedElementsSatisfying(console.log);
});

console.log('\nThe code given to 23.1 to 23.9 is broken, so each of your verifications should throw.');
await show('23.1 verifyBoilAlarm', () => yours.verifyBoilAlarm((temperatures) => temperatures.take(1)));
await show('23.2 verifyRestock', () => yours.verifyRestock((stock, order) => stock.then(order)));
await show('23.3 verifySignUp', () =>
  yours.verifySignUp((address, send) => Mono.just(send(address, 'Welcome')).then()),
);
await show('23.4 verifyRaffle', () => yours.verifyRaffle(Flux.just('Ada', 'Ada'), ['Ada', 'Ben']));
await show('23.5 verifyMeterImport', () =>
  yours.verifyMeterImport(Flux.just(4, 7).concatWith(Mono.error(new Error('offline')))),
);
await show('23.6 verifyLateValue', () => yours.verifyLateValue((words) => words.map((word) => `${word}!`)));
await show('23.7 verifyDispatch', () =>
  yours.verifyDispatch(Mono.just(new Parcel(13, '2 Low Road')), new Parcel(12, '1 High Street')),
);
await show('23.8 verifyTannoy', () => yours.verifyTannoy(Flux.empty(), () => {}));
await show('23.9 verifyFusedDoubler', () => yours.verifyFusedDoubler((numbers) => numbers.map((n) => n * 2).hide()));
await show('23.10 tracedInvoice: the traceback of a failed order', () =>
  yours
    .tracedInvoice(Mono.error(new Error('no such order')), Mono.just)
    .doOnError((error) => console.log(error.stack?.match(/⇢ .*/g)?.join('\n'))),
);
