import { formatValue } from '../reactor/core/format.ts';
import { isPublisher } from '../reactor/core/source-of.ts';
import { Duration, Exceptions, Flux, type Publisher } from '../reactor/index.ts';
import { onComplete, onError, onNext } from './printers.ts';
import { NotStartedError } from './todo.ts';

const PATIENCE = Duration.ofSeconds(10);
const MOST_VALUES = 100;

/**
 * One scene of a demo: prints `title`, calls `scene`, and prints what that gives: a publisher's signals as they come,
 * or a promise's value. A failure is printed too, and an endless publisher is cut short, so the demo always goes on.
 */
export async function show(title: string, scene: () => unknown): Promise<void> {
  console.log(`\n--- ${title}`);
  try {
    const result = scene();
    if (isPublisher(result)) return await printSignals(result);
    const value = await result;
    if (value !== undefined) console.log(`Returned : ${formatValue(value)}`);
  } catch (thrown) {
    if (thrown instanceof NotStartedError) console.log('(not started)');
    else console.log(`THREW : ${formatValue(Exceptions.propagate(thrown))}`);
  }
}

function printSignals(publisher: Publisher<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let count = 0;
    let ended = false;
    Flux.from(publisher)
      .doOnComplete(() => (ended = true))
      .takeWhile(() => count++ < MOST_VALUES)
      .take(PATIENCE)
      .doFinally(() => resolve())
      .subscribe(onNext, onError, () => (ended ? onComplete() : console.log('(still going: cancelled)')));
  });
}
