import { checkFunction } from '../core/checks.ts';
import { Context, type ContextView } from '../core/context.ts';
import { formatValue } from '../core/format.ts';
import type { Subscription } from '../core/protocol.ts';
import { rejectIfAwaited } from '../core/then-guard.ts';
import { structurallyEqual } from './equality.ts';
import { andThen, type Check, type Inspect } from './script/callbacks.ts';
import { MISSING_VERIFY } from './script/script.ts';
import { Mismatch, type Action } from './script/step.ts';

/** An operator, as far as the way to the source is concerned. */
interface Link {
  currentContext?(): Context;
  readonly upstream?: Link;
  readonly inbox?: Link;
}

/** The context of the operator nearest to the source, found by following the subscriptions upstream. */
function accessibleContext(subscription: Subscription): Context | undefined {
  let context: Context | undefined;
  const visited = new Set<Link>();
  for (let link = subscription as Link | undefined; link && !visited.has(link); link = link.upstream ?? link.inbox) {
    visited.add(link);
    context = link.currentContext?.() ?? context;
  }
  return context;
}

/** @internal */
export const NO_ACCESSIBLE_CONTEXT: Action = {
  kind: 'control',
  name: () => 'expectNoAccessibleContext',
  run({ subscription }) {
    const context = accessibleContext(subscription);
    if (context) throw new Mismatch(`Expected no accessible Context, got ${context}`, 'plain');
  },
};

/** Expectations about a context. `then()` returns to the script. */
export class ContextExpectations<Next> {
  private readonly inspections: Inspect<Context>[] = [];

  /** @internal */
  constructor(private readonly addToScript: (step: Action) => Next) {}

  /** Expects an entry under `key`. */
  hasKey(key: unknown): this {
    return this.expect((context) => context.hasKey(key) || `Key ${formatValue(key)} not found`);
  }

  /** Expects exactly `size` entries. */
  hasSize(size: number): this {
    return this.expect(
      (context) => context.size() === size || `Expected Context of size ${size}, got ${context.size()}`,
    );
  }

  /** Expects `value` under `key`. */
  contains(key: unknown, value: unknown): this {
    return this.expect((context) => {
      const found = context.hasKey(key) ? `got ${formatValue(context.get(key))}` : 'key not present';
      return holds(context, key, value) || `Expected value ${formatValue(value)} for key ${formatValue(key)}, ${found}`;
    });
  }

  /** Expects all of these entries, and perhaps others. */
  containsAllOf(entries: ContextView | ReadonlyMap<unknown, unknown>): this {
    const wanted = Context.of(entries);
    return this.expect(
      (context) => holdsAll(context, wanted) || `Expected Context to contain all of ${formatValue(entries)}`,
    );
  }

  /** Expects these entries and no others. */
  containsOnly(entries: ContextView | ReadonlyMap<unknown, unknown>): this {
    const wanted = Context.of(entries);
    const differ = `Expected Context to contain same values as ${formatValue(entries)}, but they differ in`;
    return this.expect((context) =>
      context.size() === wanted.size() ? holdsAll(context, wanted) || `${differ} content` : `${differ} size`,
    );
  }

  /** Expects the context to pass `predicate`. A failure quotes `description`. */
  matches(predicate: Check<Context>, description?: string): this {
    checkFunction(predicate, 'matches', 'the predicate');
    const complaint = `Context doesn't match predicate${description ? ` ${description}` : ''}`;
    return this.expect((context) => andThen(predicate(context), (matches) => Boolean(matches) || complaint));
  }

  /** Runs assertions on the context. */
  assertThat(assertion: Inspect<Context>): this {
    this.inspections.push(checkFunction(assertion, 'assertThat', 'the assertion'));
    return this;
  }

  /** Ends the expectations about the context, and returns to the script. */
  then(): Next;
  then(...thenArguments: unknown[]): Next | undefined {
    if (rejectIfAwaited(thenArguments, MISSING_VERIFY)) return undefined;
    const name = (): string => 'expectAccessibleContext';
    return this.addToScript({
      kind: 'control',
      name,
      run: (scene) => this.inspect(accessibleContext(scene.subscription) ?? scene.context),
    });
  }

  private inspect(context: Context): unknown {
    return this.inspections.reduce<unknown>((earlier, next) => andThen(earlier, () => next(context)), undefined);
  }

  /** @param judge Gives `true`, or else what is wrong. */
  private expect(judge: (context: Context) => true | string | Promise<true | string>): this {
    return this.assertThat((context) =>
      andThen(judge(context), (verdict) => {
        if (verdict !== true) throw new Mismatch(verdict, 'plain', `Context: ${context}`);
      }),
    );
  }
}

function holds(context: Context, key: unknown, value: unknown): boolean {
  return context.hasKey(key) && structurallyEqual(value, context.get(key));
}

function holdsAll(context: Context, wanted: Context): boolean {
  let all = true;
  wanted.forEach((key, value) => (all &&= holds(context, key, value)));
  return all;
}
