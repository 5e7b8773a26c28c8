import { Duration, Flux, type Publisher } from 'fluxlings';
import { RecordingSubscriber, show, sleep } from 'fluxlings/util';
import * as yours from './exercise.ts';

const menu = Flux.just('tea', 'jam', 'bread')
  .doOnRequest((count) => console.log(`   the source hears request(${count})`))
  .doOnCancel(() => console.log('   the source hears cancel()'))
  .hide();

/** Subscribes by hand, and prints what each request brings. */
function converse<T>(publisher: Publisher<T>, ...requests: number[]): void {
  const subscriber = new RecordingSubscriber<T>();
  const report = (call: string): void =>
    console.log(`${call} brought: ${subscriber.signals.splice(0).join(', ') || 'nothing'}`);
  publisher.subscribe(subscriber);
  report('subscribe');
  for (const count of requests) {
    subscriber.request(count);
    report(`request(${count})`);
  }
}

await show('Values come only on request', () => converse(Flux.range(1, 4), 1, 2, 5, 1));
await show('filter replaces what it drops', () =>
  converse(
    menu.filter((item) => item !== 'tea'),
    1,
  ),
);

await show('15.1 transcriber', () => menu.subscribe(yours.transcriber(console.log)));
await show('15.2 firstFewSubscriber', () => menu.subscribe(yours.firstFewSubscriber(2, console.log)));
await show('15.3 printOneByOne', async () => {
  const job = yours.printOneByOne(menu, (name) =>
    sleep(Duration.ofMillis(200)).then(() => console.log(`printed ${name}`)),
  );
  await sleep(Duration.ofSeconds(1));
  job.dispose();
});
await show('15.4 singleValuePublisher', () => converse(yours.singleValuePublisher('tea'), 1, 1));
await show('15.5 countingPublisher, asked for one at a time', () => {
  const subscriber = new RecordingSubscriber((subscription) => subscription.request(1));
  yours.countingPublisher(500).subscribe(subscriber);
  subscriber.request(1);
  console.log(`calls of onNext inside one another: ${subscriber.deepest}`);
});
await show('15.6 mappingOperator', () =>
  converse(
    yours.mappingOperator(menu, (item) => item.length),
    2,
    2,
  ),
);
await show('15.7 changesOperator', () => converse(yours.changesOperator(Flux.just(1, 1, 2, 2, 1)), 2, 2));
await show('15.8 footerOperator', () => converse(yours.footerOperator(menu, 'that is all'), 3, 1));
