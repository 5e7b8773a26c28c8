import { checkFunction } from '../core/checks.ts';
import { checkClass, isInstance, type ClassToken } from '../core/class-token.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { formatValue } from '../core/format.ts';
import { isPromiseLike } from '../core/source.ts';
import { sameItems, structurallyEqual } from './equality.ts';
import type { Check, Inspect } from './script/callbacks.ts';

/** What is wrong, in Reactor's words, or `undefined` if nothing is. */
export type Complaint = string | undefined;

function unless(holds: unknown, complaint: () => string): Complaint {
  return holds ? undefined : complaint();
}

function callNow<T>(callback: (subject: T) => unknown, subject: T): unknown {
  const result = checkFunction(callback, 'verifyThenAssertThat', "an assertion's callback")(subject);
  if (!isPromiseLike(result)) return result;
  result.then(undefined, () => {});
  throw new IllegalArgumentError(
    'To use an async callback, chain the assertion before awaiting: await verifier.verifyThenAssertThat().has…(callback).',
  );
}

/** Checks on one list of things that went astray. */
export class ListChecks<T> {
  /** @param noun What the list holds, such as `dropped element`. */
  constructor(
    protected readonly items: readonly T[],
    protected readonly noun: string,
  ) {}

  some(): Complaint {
    return unless(this.items.length > 0, () => `Expected ${this.noun}s, none found.`);
  }

  none(): Complaint {
    return unless(this.items.length === 0, () => `Expected no ${this.noun}s, found <${formatValue(this.items)}>.`);
  }

  including(values: readonly unknown[]): Complaint {
    const found = values.every((value) => this.items.some((item) => structurallyEqual(value, item)));
    return unless(found, () => this.lacks('contain', values));
  }

  exactly(values: readonly unknown[]): Complaint {
    return unless(sameItems(values, this.items), () => this.lacks('contain exactly', values));
  }

  matching(predicate: Check<T[]>): Complaint {
    const complaint = (): string =>
      `Expected collection of ${this.noun}s matching the given predicate, did not match: <${formatValue(this.items)}>.`;
    return this.some() ?? unless(callNow(predicate, [...this.items]), complaint);
  }

  satisfying(assertion: Inspect<T[]>): Complaint {
    return this.some() ?? void callNow(assertion, [...this.items]);
  }

  private lacks(verb: string, values: readonly unknown[]): string {
    return `Expected ${this.noun}s to ${verb} <${formatValue(values)}>, was <${formatValue(this.items)}>.`;
  }
}

/** Checks on a list of errors. Those about "the" error need there to be exactly one. */
export class ErrorChecks<T> extends ListChecks<T> {
  /** @param justOne How Reactor words a count of one for this list. */
  constructor(
    items: readonly T[],
    noun: string,
    private readonly justOne: string,
    private readonly errorOf: (item: T) => Error,
  ) {
    super(items, noun);
  }

  override some(): Complaint {
    return unless(this.items.length > 0, () => `Expected at least 1 ${this.noun}, none found.`);
  }

  count(count: number | undefined, wording = `${count} ${this.noun}s`): Complaint {
    if (count === undefined) return this.some();
    return unless(this.items.length === count, () => `Expected exactly ${wording}, ${this.items.length} found.`);
  }

  ofType(type: ClassToken<Error>): Complaint {
    checkClass(type, 'verifyThenAssertThat');
    return this.only(
      (error) => isInstance(error, type),
      (error) => `to be of type ${type.name}, was ${error.name}`,
    );
  }

  onlyMatching(predicate: Check<Error>): Complaint {
    return this.only(
      (error) => callNow(predicate, error),
      () => `matching the given predicate, did not match: <${formatValue(this.items[0])}>`,
    );
  }

  withMessage(message: string): Complaint {
    return this.only(
      (error) => error.message === message,
      (error) => `with message <"${message}">, was <"${error.message}">`,
    );
  }

  withMessageContaining(part: string): Complaint {
    return this.only(
      (error) => error.message.includes(part),
      (error) => `with message containing <"${part}">, was <"${error.message}">`,
    );
  }

  private only(holds: (error: Error) => unknown, wanted: (error: Error) => string): Complaint {
    if (this.items.length !== 1) return this.count(1, this.justOne);
    const error = this.errorOf(this.items[0]);
    return unless(holds(error), () => `Expected ${this.noun} ${wanted(error)}.`);
  }
}
