// What a script is made of. A step holds no state, so one script can be verified many times.
import type { Context } from '../../core/context.ts';
import type { Subscription } from '../../core/protocol.ts';
import type { TimelineEvent } from '../report.ts';

/** A signal that has reached the verifier. */
export interface Arrival {
  readonly kind: 'subscribe' | 'next' | 'error' | 'complete';
  /** The subscription, the value or the error. */
  readonly value: unknown;
  /** Its place on the timeline. */
  readonly index: number;
}

/** What a step can do to the verification that runs it. */
export interface Scene {
  readonly subscription: Subscription;
  /** The context that the verifier subscribes with. */
  readonly context: Context;
  /** Where values are being recorded, after `recordWith`. */
  recorded: unknown[] | Set<unknown> | undefined;
  request(count: number): void;
  cancel(): void;
  /** Lets time pass. If `silent`, a signal in that time is a failure. */
  wait(millis: number, silent: boolean): Promise<void>;
}

/** `met` and `more` use the signal up, and `more` wants another. `declined` leaves it for the next step. */
export type Verdict = 'met' | 'more' | 'declined';

interface Described {
  /** What failures call it. */
  name(): string;
  /** How it is drawn, if not as its name. */
  marks?(): TimelineEvent[];
}

/** Judges signals as they arrive, without waiting for the tasks before it. */
export interface Expectation extends Described {
  readonly kind: 'expectation';
  /** How many values it takes. `Infinity` if that depends on the values. */
  readonly takes: number;
  /** @param taken How many values it has taken so far. */
  check(arrival: Arrival, taken: number): Verdict | Promise<Verdict>;
}

/**
 * A `task` runs after the tasks before it, and never inside a signal. A `control` runs the moment that the script
 * reaches it, unless it comes straight after a task, which it then waits for. A `record` never waits.
 */
export interface Action extends Described {
  readonly kind: 'task' | 'control' | 'record';
  /** How much time it lets pass. */
  readonly millis?: number;
  /** How many values it requests. */
  readonly requests?: number;
  run(scene: Scene): unknown;
}

export type ScriptStep = Expectation | Action;

/** Thrown by a step that is not satisfied. The verification adds the step's name and the report. */
export class Mismatch extends Error {
  /**
   * @param wording `step` puts the message in `expectation "name" failed (…)`, `unnamed` does so without the name,
   * and `plain` leaves it as it is.
   * @param advice A further line.
   */
  constructor(
    message: string,
    readonly wording: 'step' | 'unnamed' | 'plain' = 'step',
    readonly advice?: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
