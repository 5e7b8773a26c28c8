import type { CoreSubscriber } from './protocol.ts';
import type { Run } from './run.ts';

/** Sends a run to any subscriber: whole if it takes runs, and otherwise value by value. */
export function deliver<T>(run: Run<T>, to: CoreSubscriber<T>): void {
  if (to.onRun === undefined) deliverEach(run, to);
  else to.onRun(run);
}

/** For an operator that is not conditional and only counts values. Returns how much demand the run used up. */
export function passOn<T>(run: Run<T>, to: CoreSubscriber<T>): number {
  const { room } = run;
  run.declinable = false;
  deliver(run, to);
  return room - run.room;
}

/** Sends the values of a run one by one. */
export function deliverEach<T>(run: Run<T>, to: CoreSubscriber<T>): void {
  const { onNext, tryOnNext } = to;
  const conditional = tryOnNext !== undefined && to.conditional === true && run.declinable;
  for (let value = run.take(); value !== undefined; value = run.take()) {
    if (conditional === false) onNext.call(to, value);
    else if (tryOnNext.call(to, value) === false) run.decline();
  }
}
