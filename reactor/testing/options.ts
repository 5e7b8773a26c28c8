import { checkCount, checkFunction } from '../core/checks.ts';
import { Context } from '../core/context.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { ValueFormatters, type Extractor } from './value-formatters.ts';
import type { VirtualTimeScheduler } from './virtual-time-scheduler.ts';

/** How a StepVerifier subscribes, and how it words its failures. Each setter changes this object and returns it. */
export class StepVerifierOptions {
  private request = Infinity;
  private checksDemand = true;
  private name: string | undefined;
  private context: Context | undefined;
  private formatter: ((value: unknown) => string) | undefined;
  private extractors: readonly Extractor[] = [];
  private schedulerSupplier: (() => VirtualTimeScheduler) | undefined;

  private constructor() {}

  /** The defaults: request everything, in real time, with an empty context. */
  static create(): StepVerifierOptions {
    return new StepVerifierOptions();
  }

  /** The same settings in an object that can be changed separately. */
  copy(): StepVerifierOptions {
    return Object.assign(new StepVerifierOptions(), this);
  }

  /** Sets how much is requested on subscription. With 0, nothing is until `thenRequest`. */
  initialRequest(count: number): this {
    this.request = checkCount(count, 'StepVerifier', 'the initial request');
    return this;
  }

  /** How much is requested on subscription. */
  getInitialRequest(): number {
    return this.request;
  }

  /** Sets whether a script that expects more values than it requests is refused. It is by default. */
  checkUnderRequesting(enabled: boolean): this {
    this.checksDemand = enabled;
    return this;
  }

  /** Whether a script that expects more values than it requests is refused. */
  isCheckUnderRequesting(): boolean {
    return this.checksDemand;
  }

  /** Sets a name that every failure starts with, in square brackets. */
  scenarioName(name: string | undefined): this {
    this.name = name;
    return this;
  }

  /** The name that failures start with, if any. */
  getScenarioName(): string | undefined {
    return this.name;
  }

  /** Sets the context that the verifier subscribes with. */
  withInitialContext(context: Context | undefined): this {
    if (context !== undefined && !(context instanceof Context)) {
      throw new IllegalArgumentError(
        `withInitialContext needs a Context, but got ${describeValue(context)}. Write Context.of(key, value).`,
      );
    }
    this.context = context;
    return this;
  }

  /** The context that the verifier subscribes with, if one was set. */
  getInitialContext(): Context | undefined {
    return this.context;
  }

  /** Sets how failures print values. `ValueFormatters` makes formatters that apply to one kind of value. */
  valueFormatter(formatter: ((value: unknown) => string) | undefined): this {
    this.formatter = formatter === undefined ? undefined : checkFunction(formatter, 'valueFormatter', 'the formatter');
    return this;
  }

  /** The value formatter, if one was set. */
  getValueFormatter(): ((value: unknown) => string) | undefined {
    return this.formatter;
  }

  /** Lets the value formatter reach inside another kind of container. Replaces an extractor for the same class. */
  extractor<C>(extractor: Extractor<C>): this {
    checkFunction(extractor?.explode, 'extractor', 'its explode');
    const target = checkFunction(extractor.getTargetClass, 'extractor', 'its getTargetClass').call(extractor);
    this.extractors = [...this.extractors.filter((other) => other.getTargetClass() !== target), extractor];
    return this;
  }

  /** The extractors in the order in which they are tried: those added, then the defaults. */
  getExtractors(): Extractor[] {
    const defaults: Extractor[] = [ValueFormatters.signalExtractor(), ValueFormatters.iterableExtractor()];
    const replaced = new Set(this.extractors.map((added) => added.getTargetClass()));
    return [...this.extractors, ...defaults.filter((extractor) => !replaced.has(extractor.getTargetClass()))];
  }

  /** Makes the verification run in virtual time, on the scheduler that `supplier` gives. */
  virtualTimeSchedulerSupplier(supplier: () => VirtualTimeScheduler): this {
    this.schedulerSupplier = checkFunction(supplier, 'virtualTimeSchedulerSupplier', 'the supplier');
    return this;
  }

  /** The supplier of the virtual-time scheduler, if one was set. */
  getVirtualTimeSchedulerSupplier(): (() => VirtualTimeScheduler) | undefined {
    return this.schedulerSupplier;
  }
}
