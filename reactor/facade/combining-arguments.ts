// Tells apart the many overloads of zip, combineLatest and their relatives, for Flux and Mono alike.
import { checkCount, checkFunction } from '../core/checks.ts';
import { LARGE_PREFETCH, SMALL_PREFETCH } from '../core/inbox.ts';
import { operatorError } from '../core/mishaps.ts';
import { naturalOrder } from '../core/natural-order.ts';
import { Lifted, type Source } from '../core/source.ts';
import { failAtOnce } from '../core/subscriptions.ts';
import { pairwise, type Zipper } from '../operators/combining/chains.ts';
import { arrayCombinator, pairCombinator, toTuple } from '../operators/combining/combinator.ts';
import { mergeComparing, type Ordering } from '../operators/combining/merge-comparing.ts';
import { MapValues } from '../operators/transforming/map.ts';
import { isCollection, sourcesOf } from './inners.ts';

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

type Build<R> = (sources: Source<never>[]) => Source<R>;

/** Builds on publishers given one by one, or on one iterable of them, which is read afresh at each subscription. */
export function overSources<R>(args: readonly unknown[], operator: string, build: Build<R>): Source<R> {
  const [first] = args;
  if (args.length !== 1 || !isCollection(first)) return build(sourcesOf<never>(args, operator));
  return {
    subscribe(downstream) {
      let source: Source<R>;
      try {
        source = build(sourcesOf<never>([...first], operator));
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      source.subscribe(downstream);
    },
  };
}

/** Reads sources with a combinator before or after them, and a prefetch next to the combinator. */
export function combination(args: readonly unknown[], operator: string, zipper: Zipper): Source<unknown> {
  const rest = [...args];
  const takeEdge = typeof rest[0] === 'function' ? 0 : -1;
  const given = takeIf(rest, takeEdge, 'function');
  const prefetch = checkCount(
    ((given && takeIf(rest, takeEdge, 'number')) ?? SMALL_PREFETCH) as number,
    operator,
    'prefetch',
    1,
  );

  if (rest.length === 2 && takeEdge === -1) {
    const combine = pairCombinator(given as (a: unknown, b: unknown) => unknown, operator);
    return pairwise(sourcesOf<never>(rest, operator), (values) => combine(values[0], values[1]), zipper, prefetch);
  }
  const combine = given ? arrayCombinator(given, operator) : toTuple;
  return overSources(rest, operator, (sources) => {
    if (sources.length !== 1) return zipper(sources, combine, prefetch);
    return new Lifted(sources[0], (downstream) => new MapValues(downstream, (value) => combine([value])));
  });
}

/** Reads an optional prefetch, an optional comparator and then the sources. */
export function orderedMerge<T>(
  args: readonly unknown[],
  operator: string,
  manner: Pick<Ordering<T>, 'waitForAll' | 'delayError'>,
): Source<T> {
  const rest = [...args];
  const hasPrefetch = typeof rest[0] === 'number';
  const prefetch = hasPrefetch ? checkCount(rest.shift() as number, operator, 'prefetch', 1) : LARGE_PREFETCH;
  const compare =
    hasPrefetch || typeof rest[0] === 'function'
      ? checkFunction(rest.shift() as Comparator<T>, operator, 'the comparator')
      : naturalOrder(operator);
  return mergeComparing<T>(sourcesOf<never>(rest, operator), { ...manner, compare, prefetch });
}

/** Removes and returns the argument at `index`, if it is of that type. */
function takeIf(args: unknown[], index: number, type: 'function' | 'number'): unknown {
  return typeof args.at(index) === type ? args.splice(index, 1)[0] : undefined;
}
