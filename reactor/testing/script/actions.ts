import { describeValue } from '../../core/format.ts';
import { formatMillis } from '../value-formatters.ts';
import type { Inspect } from './callbacks.ts';
import { Mismatch, type Action } from './step.ts';

/** A requested amount as `log()` prints it. */
export function formatDemand(count: number): string {
  return count === Infinity ? 'unbounded' : String(count);
}

export function request(count: number): Action {
  return {
    kind: 'control',
    requests: count,
    name: () => `thenRequest(${formatDemand(count)})`,
    marks: () => [{ kind: 'request', label: formatDemand(count) }],
    run: (scene) => scene.request(count),
  };
}

export const CANCEL: Action = {
  kind: 'control',
  name: () => 'thenCancel',
  marks: () => [{ kind: 'cancel', label: '' }],
  run: (scene) => scene.cancel(),
};

export function wait(millis: number): Action {
  const name = (): string => `thenAwait(${formatMillis(millis)})`;
  return { kind: 'task', millis, name, run: (scene) => scene.wait(millis, false) };
}

export function silence(millis: number): Action {
  return {
    kind: 'task',
    millis,
    name: () => `expectNoEvent(${formatMillis(millis)})`,
    marks: () => [{ kind: 'silence', label: formatMillis(millis) }],
    run: (scene) => scene.wait(millis, true),
  };
}

export function startRecording(supplier: () => unknown): Action {
  return {
    kind: 'record',
    name: () => 'recordWith',
    run(scene) {
      const collection = supplier();
      if (!Array.isArray(collection) && !(collection instanceof Set)) {
        const message = `expected collection; actual supplied is [${describeValue(collection)}]`;
        throw new Mismatch(message, 'step', 'The supplier must give an array or a Set. Pass () => [].');
      }
      scene.recorded = collection;
    },
  };
}

export function inspectRecording<C>(name: string, inspect: Inspect<C>): Action {
  return {
    kind: 'record',
    name: () => name,
    run({ recorded }) {
      if (recorded) return inspect(recorded as C);
      const advice = 'Nothing was being recorded. Put recordWith(() => []) before the steps that take the values.';
      throw new Mismatch('expected record collector; actual record is [null]', 'step', advice);
    },
  };
}
