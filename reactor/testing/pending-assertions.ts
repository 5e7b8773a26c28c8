import { isPromiseLike } from '../core/source.ts';
import { Assertions } from './assertions.ts';
import { AssertionError } from './report.ts';
import { captureCaller } from './run/failure.ts';
import { currentSupervisor } from './supervision.ts';

/**
 * A promise of {@link Assertions} that has their methods too, so that one `await` covers a whole chain.
 * In such a chain, callbacks may be async.
 */
export type PendingAssertions = Promise<Assertions> & {
  [Name in keyof Assertions]: (...args: Parameters<Assertions[Name]>) => PendingAssertions;
};

const METHODS = Object.getOwnPropertyNames(Assertions.prototype).filter((name) => /^(has|took)/.test(name));

export function withAssertions(outcome: Promise<Assertions>): PendingAssertions {
  const promise = currentSupervisor()?.watch(outcome, 'verifyThenAssertThat') ?? outcome;
  const methods = METHODS.map((name) => {
    const method = (...args: unknown[]): PendingAssertions => {
      const pointAtCaller = captureCaller(method);
      const asserted = promise.then((assertions) =>
        callAwaiting(assertions, name, args).catch((failure) => {
          throw failure instanceof AssertionError ? pointAtCaller(failure) : failure;
        }),
      );
      return withAssertions(asserted);
    };
    return [name, method];
  });
  return Object.assign(promise, Object.fromEntries(methods));
}

/** Calls an assertion whose callback may be async: once to start the callback, and again with what that came to. */
async function callAwaiting(assertions: Assertions, name: string, args: unknown[]): Promise<Assertions> {
  const call = (...given: unknown[]): Assertions => Reflect.apply(Reflect.get(assertions, name), assertions, given);
  const [callback] = args;
  if (!/(Matching|Satisfying)$/.test(name) || typeof callback !== 'function') return call(...args);
  let result: unknown;
  call((subject: unknown) => ((result = callback(subject)), true));
  const settled = isPromiseLike(result) ? await result : result;
  return call(() => settled);
}
