import type { Context } from '../../core/context.ts';
import { hooks } from '../../core/hooks.ts';
import { ON_DISCARD, type DiscardHook } from '../../core/mishaps.ts';

/** What an operator's callback threw, and the value that it was handling, if any. */
export type OperatorError = readonly [error: Error, value: unknown];

const listening = new Set<MishapLog>();
let restoreHooks: () => void;

/** The values and errors that went astray during a verification. */
export class MishapLog {
  readonly discarded: unknown[] = [];
  readonly dropped: unknown[] = [];
  readonly droppedErrors: Error[] = [];
  readonly operatorErrors: OperatorError[] = [];

  /** `context` with a discard hook that writes here. */
  hookInto(context: Context): Context {
    const earlier = context.getOrDefault<DiscardHook | undefined>(ON_DISCARD, undefined);
    return context.put(ON_DISCARD, (value: unknown) => (this.discarded.push(value), earlier?.(value)));
  }

  /** Listens to the global hooks, until the returned function is called. */
  listen(): () => void {
    if (listening.size === 0) restoreHooks = installHooks();
    listening.add(this);
    return () => {
      listening.delete(this);
      if (listening.size === 0) restoreHooks();
    };
  }
}

function installHooks(): () => void {
  const { nextDropped, errorDropped } = hooks;
  hooks.nextDropped = (value) => {
    for (const log of listening) log.dropped.push(value);
    nextDropped?.(value);
  };
  hooks.errorDropped = (error) => {
    for (const log of listening) log.droppedErrors.push(error);
    errorDropped?.(error);
  };
  hooks.operatorError.set(MishapLog, (error, value) => {
    for (const log of listening) log.operatorErrors.push([error, value]);
    return error;
  });
  return () => {
    Object.assign(hooks, { nextDropped, errorDropped });
    hooks.operatorError.delete(MishapLog);
  };
}
