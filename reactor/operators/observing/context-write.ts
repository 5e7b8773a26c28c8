import { isInstance, type ClassToken, type InstanceOf } from '../../core/class-token.ts';
import { Context, type ContextView } from '../../core/context.ts';
import { deliver } from '../../core/deliver.ts';
import { IllegalArgumentError, NullPointerError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import { ON_DISCARD, type DiscardHook } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import type { Source } from '../../core/source.ts';
import { Transparent } from './passing.ts';
import { Prepared } from './prepared.ts';

/** Entries to add to a context, or a function that returns the new context. */
type ContextChange = ContextView | ((context: Context) => Context);

/** Shows the operators above it a changed context. */
export function contextWrite<T>(source: Source<T>, change: ContextChange): Source<T> {
  if (typeof change !== 'function' && typeof change?.hasKey !== 'function') {
    throw new IllegalArgumentError(
      `contextWrite needs a Context or a function, but got ${describeValue(change)}. Write Context.of(key, value).`,
    );
  }
  return new Prepared(source, (downstream) => {
    const below = downstream.currentContext();
    return new ContextWrite(downstream, typeof change === 'function' ? checked(change(below)) : below.putAll(change));
  });
}

/** The change that adds a discard hook for values of one class, ahead of the hooks that are there. */
export function addingDiscardHook<C extends ClassToken>(type: C, hook: (value: InstanceOf<C>) => void): ContextChange {
  return (context) => {
    const below = context.getOrDefault<DiscardHook | undefined>(ON_DISCARD, undefined);
    return context.put(ON_DISCARD, (value: unknown) => {
      if (isInstance(value, type)) hook(value);
      below?.(value);
    });
  };
}

function checked(result: Context | undefined): Context {
  if (result instanceof Context) return result;
  const message = `contextWrite: the function returned ${describeValue(result)}. Return context.put(key, value).`;
  throw result === undefined || result === null ? new NullPointerError(message) : new IllegalArgumentError(message);
}

class ContextWrite<T> extends Transparent<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly context: Context,
  ) {
    super(downstream);
  }

  onRun(run: Run<T>): void {
    deliver(run, this.downstream);
  }

  override currentContext(): Context {
    return this.context;
  }
}
