import type { Kind, Scenario } from '../scenario.ts';
import { FLUX_SKETCHES } from './flux.ts';
import { MONO_SKETCHES } from './mono.ts';
import { scenarioOf } from './notation.ts';
import { sharedSketches } from './shared.ts';

/** The methods that have no page: they end a chain, describe it, or leave no mark on its signals. */
export const NOT_SHAPING: readonly string[] = [
  ...['subscribe', 'subscribeWith', 'block', 'blockFirst', 'blockLast', 'toFuture', 'toIterable', 'toReadableStream'],
  ...['as', 'getPrefetch', 'toString', 'name', 'tag', 'checkpoint', 'tap', 'onTerminateDetach'],
];

/** The scenario of each operator of a class, by its name. */
export function scenariosOf(kind: Kind): Map<string, Scenario> {
  const sketches = { ...sharedSketches(kind), ...(kind === 'Flux' ? FLUX_SKETCHES : MONO_SKETCHES) };
  return new Map(Object.entries(sketches).map(([name, sketch]) => [name, scenarioOf(sketch, kind)]));
}
