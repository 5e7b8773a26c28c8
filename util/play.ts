// Openings for the scripts of suites whose publishers take time.
import { Duration, Flux, type Publisher } from '../reactor/index.ts';
import type { Step } from '../reactor/testing/step.ts';
import { StepVerifier } from '../reactor/testing/step-verifier.ts';
import { now } from './sleep.ts';

/** Starts a script that lets an hour of virtual time pass, so that its steps need only list what arrived. */
export function playOut<T>(build: () => Publisher<T>): Step<T> {
  return StepVerifier.withVirtualTime(build).thenAwait(Duration.ofHours(1));
}

/** Like {@link playOut}, and each value comes with the time, in milliseconds, at which it arrived. */
export function playTimed<T>(build: () => Publisher<T>): Step<{ atMs: number; value: T }> {
  return playOut(() => Flux.from(build()).map((value) => ({ atMs: now(), value })));
}
