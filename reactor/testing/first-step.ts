import { checkFunction } from '../core/checks.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { Fuseable } from '../core/fusion.ts';
import type { Subscription } from '../core/protocol.ts';
import { subscription, subscriptionMatching } from './script/boundary-steps.ts';
import type { Check } from './script/callbacks.ts';
import type { Expectation } from './script/step.ts';
import { Step } from './step.ts';

/** The start of a script, where it may say something about the subscription. If it does not, any will do. */
export class FirstStep<T> extends Step<T> {
  /** Expects the subscription. It is needed only before `expectNoEvent`. */
  expectSubscription(): Step<T> {
    return this.begin(subscription('expectSubscription', this.script.print));
  }

  /** Expects a subscription that passes `predicate`. */
  expectSubscriptionMatches(predicate: Check<Subscription>): Step<T> {
    checkFunction(predicate, 'expectSubscriptionMatches', 'the predicate');
    return this.begin(subscriptionMatching(predicate, this.script.print));
  }

  /**
   * Asks the publisher to fuse, expects it to agree, and then polls for the values instead of being sent them.
   *
   * @param requested The `Fuseable` mode to ask for.
   * @param expected The mode that it should agree to.
   */
  expectFusion(requested: number = Fuseable.ANY, expected: number = requested): Step<T> {
    this.script.fusion = { requested: checkMode(requested), expected: checkMode(expected) };
    return this.begin(subscription('expectFusion', this.script.print));
  }

  /** Asks the publisher to fuse in any mode, and expects it to refuse. */
  expectNoFusionSupport(): Step<T> {
    return this.expectFusion(Fuseable.ANY, Fuseable.NONE);
  }

  /**
   * Lets a source offer values through `tryOnNext`, as it does to `filter`. Those that fail `tryOnNext` use up no demand
   * and never reach the script. A source that does not make such offers sends everything as usual.
   */
  enableConditionalSupport(tryOnNext: (value: T) => boolean): FirstStep<T> {
    checkFunction(tryOnNext, 'enableConditionalSupport', 'the predicate');
    this.script.tryOnNext = tryOnNext as (value: unknown) => boolean;
    return this;
  }

  private begin(step: Expectation): Step<T> {
    this.script.steps[0] = step;
    this.script.subscriptionImplied = false;
    return this;
  }
}

function checkMode(mode: number): number {
  if (Number.isInteger(mode) && mode >= 0 && mode <= (Fuseable.ANY | Fuseable.THREAD_BARRIER)) return mode;
  throw new IllegalArgumentError(`expectFusion needs a mode, such as Fuseable.SYNC, but got ${describeValue(mode)}.`);
}
