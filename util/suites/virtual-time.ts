import { Duration, type Publisher } from '../../reactor/index.ts';
import { StepVerifierOptions, VirtualTimeScheduler } from '../../reactor/testing/index.ts';
import { wait } from '../../reactor/testing/script/actions.ts';
import { Script } from '../../reactor/testing/script/script.ts';
import { Step } from '../../reactor/testing/step.ts';

const HOUR = 3_600_000;

/** Moves the virtual clock on by `millis`, turning virtual time on if it is off. */
export function passTime(millis: number): Promise<void> {
  return VirtualTimeScheduler.getOrSet().advanceTimeBy(Duration.ofMillis(millis));
}

/** Starts a script in which an hour of virtual time passes, so that its steps need only list what arrives. */
export function playOut<T>(build: () => Publisher<T>): Step<T> {
  return new Step(scriptLasting(HOUR, build));
}

/** A script that lets `millis` of virtual time pass. The wait is no requirement, so the timeline does not show it. */
export function scriptLasting(millis: number, build: () => Publisher<unknown>): Script {
  const options = StepVerifierOptions.create().virtualTimeSchedulerSupplier(() => VirtualTimeScheduler.getOrSet());
  const script = new Script(build, options);
  script.steps.push({ ...wait(millis), marks: () => [] });
  return script;
}
