// Where values and errors go when they cannot go downstream.
import type { Context } from './context.ts';
import { currentThread } from './current-thread.ts';
import { toError } from './exceptions.ts';
import { formatValue } from './format.ts';
import { hooks } from './hooks.ts';
import type { Subscription } from './protocol.ts';

/** The context key of the {@link DiscardHook} that `doOnDiscard` installs. */
export const ON_DISCARD = 'reactor.onDiscard.local';
export type DiscardHook = (value: unknown) => void;

/** The context key of the {@link ContinueStrategy} that `onErrorContinue` and `onErrorStop` install. */
export const ON_NEXT_ERROR = 'reactor.onNextError.localStrategy';
export interface ContinueStrategy {
  accepts(error: Error): boolean;
  handle(error: Error, value: unknown): void;
}

/** Reports a value that arrived after the sequence had ended. */
export function dropValue(value: unknown): void {
  hooks.nextDropped?.(value);
}

/** Reports an error that nobody is left to receive. */
export function dropError(thrown: unknown): void {
  const error = toError(thrown);
  if (hooks.errorDropped) hooks.errorDropped(error);
  else console.error(`[ERROR] (${currentThread().name}) Operator called default onErrorDropped - ${withStack(error)}`);
}

/** An error's name and message, followed by its stack frames, a composite's errors and any traceback. */
export function withStack(error: Error): string {
  const frames =
    error.stack
      ?.split('\n')
      .filter((line) => /^\s+at |^Error has been observed at |^\t([*|]_|Suppressed: )/.test(line)) ?? [];
  return [formatValue(error), ...frames].join('\n');
}

/** Whether there is a `doOnDiscard` hook. An operator that discards most values asks once, not for each of them. */
export function wantsDiscards(context: Context): boolean {
  return !context.isEmpty() && context.hasKey(ON_DISCARD);
}

/** Hands a value that an operator lets go of to the subscription's `doOnDiscard` hooks. */
export function discard(value: unknown, context: Context): void {
  if (context.isEmpty() || value === undefined) return;
  try {
    context.getOrDefault<DiscardHook | undefined>(ON_DISCARD, undefined)?.(value);
  } catch (thrown) {
    dropError(thrown);
  }
}

/** Discards each of `values`. */
export function discardAll(values: Iterable<unknown>, context: Context): void {
  if (wantsDiscards(context)) for (const value of values) discard(value, context);
}

/** For a callback that threw: cancels `upstream`, and returns the error to signal once the hooks have seen it. */
export function operatorError(thrown: unknown, upstream?: Subscription, value?: unknown): Error {
  upstream?.cancel();
  let error = toError(thrown);
  for (const hook of hooks.operatorError.values()) {
    try {
      error = hook(error, value) ?? error;
    } catch (hookFailure) {
      error = toError(hookFailure);
    }
  }
  return error;
}

/**
 * Like {@link operatorError}, for operators that honour `onErrorContinue`.
 * Returns `undefined` when the failure was handled and the operator should go on to the next value.
 */
export function continuableError(
  thrown: unknown,
  value: unknown,
  context: Context,
  upstream?: Subscription,
): Error | undefined {
  const error = toError(thrown);
  const strategy = context.getOrDefault<ContinueStrategy | undefined>(ON_NEXT_ERROR, undefined);
  try {
    if (strategy?.accepts(error)) return void strategy.handle(error, value);
  } catch (handlerFailure) {
    upstream?.cancel();
    return toError(handlerFailure);
  }
  return operatorError(error, upstream, value);
}
