import { IllegalArgumentError } from '../../core/errors.ts';
import type { Publisher } from '../../core/protocol.ts';
import type { StepVerifierOptions } from '../options.ts';
import type { TimelineEvent } from '../report.ts';
import { currentSupervisor } from '../supervision.ts';
import { subscription } from './boundary-steps.ts';
import { Printer } from './printer.ts';
import type { ScriptStep } from './step.ts';

/** What to tell someone who awaits a script instead of its verification. */
export const MISSING_VERIFY =
  'This StepVerifier was awaited, but verify() is missing, so nothing was checked. ' +
  'End it with verify(), verifyComplete() or another verify method.';

/** A publisher and all that is expected of it. The first step is always about the subscription. */
export class Script {
  readonly print: Printer;
  steps: ScriptStep[];
  /** Whether `steps[0]` is there only because the script has not mentioned the subscription. */
  subscriptionImplied = true;
  fusion: { readonly requested: number; readonly expected: number } | undefined;
  tryOnNext: ((value: unknown) => boolean) | undefined;
  /** The longest gap between signals, in a script that ends in `expectTimeout`. */
  idleLimit: number | undefined;
  logged = false;
  private readonly supervisor = currentSupervisor();

  constructor(
    readonly supplier: () => Publisher<unknown>,
    readonly options: StepVerifierOptions,
  ) {
    this.print = new Printer(options);
    this.steps = [subscription('expectSubscription', this.print)];
    this.supervisor?.built(this);
  }

  /** Tells the supervisor that this script needs no verifying any more. */
  accountFor(): void {
    this.supervisor?.verified(this);
  }

  /** A copy that ends with `ending`. Throws if it expects values that it never requests. */
  endedWith(...ending: ScriptStep[]): Script {
    this.accountFor();
    const steps = [...this.steps, ...ending];
    if (this.options.isCheckUnderRequesting()) checkDemand(steps, this.options.getInitialRequest());
    return Object.assign(new Script(this.supplier, this.options), { ...this, steps, supervisor: currentSupervisor() });
  }

  /** Gives the latest step another name. */
  describeLast(description: string): void {
    const step = this.steps.pop() as ScriptStep;
    this.steps.push({ ...step, name: () => description });
  }

  /** `message` under the scenario's name. */
  titled(message: string): string {
    const name = this.options.getScenarioName();
    return name ? `[${name}] ${message}` : message;
  }

  /** The marks of each step, timed by the script's own clock if `timed`. */
  draw(timed: boolean): TimelineEvent[][] {
    let time = 0;
    return this.steps.map((step) => {
      const marks = step.marks?.() ?? [{ kind: 'step', label: step.name() }];
      const drawn = timed ? marks.map((mark) => ({ ...mark, time })) : marks;
      if (step.kind !== 'expectation') time += step.millis ?? 0;
      return drawn;
    });
  }
}

function checkDemand(steps: readonly ScriptStep[], initialRequest: number): void {
  let remaining = initialRequest;
  for (const step of steps) {
    if (step.kind !== 'expectation') {
      remaining += step.requests ?? 0;
      continue;
    }
    const openEnded = step.takes === Infinity;
    const needed = openEnded ? 1 : step.takes;
    if (remaining < needed) {
      throw new IllegalArgumentError(
        `The scenario will hang at ${step.name()} due to too little request being performed for the expectations ` +
          `to finish; request remaining since last step: ${remaining}, ` +
          `expected: ${openEnded ? 'at least 1 (best effort estimation)' : needed}\n` +
          'Add thenRequest(n) before that step, or raise the initial request.',
      );
    }
    if (!openEnded) remaining -= needed;
  }
}
