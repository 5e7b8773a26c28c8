import { Assertions } from './assertions.ts';
import { AssertionError } from './report.ts';
import { captureCaller } from './run/failure.ts';
import { currentSupervisor } from './supervision.ts';

/** A promise of {@link Assertions} that has their methods too, so that one `await` covers a whole chain. */
export type PendingAssertions = Promise<Assertions> & {
  [Name in keyof Assertions]: (...args: Parameters<Assertions[Name]>) => PendingAssertions;
};

const METHODS = Object.getOwnPropertyNames(Assertions.prototype).filter((name) => /^(has|took)/.test(name));

export function withAssertions(outcome: Promise<Assertions>): PendingAssertions {
  const promise = currentSupervisor()?.watch(outcome, 'verifyThenAssertThat') ?? outcome;
  const methods = METHODS.map((name) => {
    const method = (...args: unknown[]): PendingAssertions => {
      const pointAtCaller = captureCaller(method);
      const asserted = promise.then((assertions) => {
        try {
          return Reflect.apply(Reflect.get(assertions, name), assertions, args) as Assertions;
        } catch (failure) {
          throw failure instanceof AssertionError ? pointAtCaller(failure) : failure;
        }
      });
      return withAssertions(asserted);
    };
    return [name, method];
  });
  return Object.assign(promise, Object.fromEntries(methods));
}
