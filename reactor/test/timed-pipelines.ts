// A program for limits.test.ts: it ends or cancels each timed pipeline, and prints those that leave a timer behind.
import { setImmediate as turn } from 'node:timers/promises';
import { Duration, Flux, Retry } from '../index.ts';

const HOUR = Duration.ofHours(1);
const same = (value) => value;
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

const operators = [
  (all) => all.delayElements(HOUR),
  (all) => all.delaySequence(HOUR),
  (all) => all.delaySubscription(HOUR),
  (all) => all.timeout(HOUR),
  (all) => all.sample(HOUR),
  (all) => all.sampleFirst(HOUR),
  (all) => all.buffer(HOUR),
  (all) => all.bufferTimeout(9, HOUR, true),
  (all) => all.window(HOUR).flatMap(same),
  (all) => all.windowTimeout(9, HOUR).flatMap(same),
  (all) => all.take(HOUR),
  (all) => all.skip(HOUR),
  (all) => all.concatWith(Flux.error(new Error('down'))).retryWhen(Retry.backoff(3, HOUR)),
];

for (const apply of operators) {
  for (const source of [Flux.just(1).hide(), Flux.just(1).concatWith(Flux.never())]) {
    const before = timers();
    let finished = false;
    const running = apply(source).subscribe(null, null, () => (finished = true));
    await turn();
    if (!finished) running.dispose();
    await turn();
    if (timers() > before) console.log(String(apply));
  }
}
console.log('done');
