// As in Reactor, `a.zipWith(b).zipWith(c)` is one operator with three sources rather than two nested ones, and
// likewise for `or`, `and` and `mergeComparingWith`. It shows in what each source is asked for, and when.
import { SMALL_PREFETCH } from '../../core/inbox.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import type { Combinator } from './combinator.ts';

/** Makes an operator that combines several sources. */
export type Zipper = (sources: readonly Source<unknown>[], combine: Combinator, prefetch: number) => Source<unknown>;

/** A source made of several, which can be remade with one more. */
export class Chain<T, Extra = void> implements Source<T> {
  readonly prefetch: number | undefined;

  /** @param kind Tells the operator that made it from the others. */
  constructor(
    private readonly source: Source<T>,
    readonly kind: unknown,
    readonly add: (other: Source<T>, extra: Extra) => Source<T>,
  ) {
    this.prefetch = source.prefetch;
  }

  /** `source` as a chain, if it is one of that kind. */
  static of<T, Extra = void>(source: Source<T>, kind: unknown): Chain<T, Extra> | undefined {
    return source instanceof Chain && source.kind === kind ? source : undefined;
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    this.source.subscribe(downstream);
  }
}

type Pair = (a: never, b: never) => unknown;

/** A zip whose combinator takes its values two at a time, so that `zipWith` can add a source. */
export function pairwise(
  sources: readonly Source<unknown>[],
  combine: Combinator,
  zipper: Zipper,
  prefetch: number,
): Source<unknown> {
  return new Chain<unknown, Pair>(zipper(sources, combine, prefetch), zipper, (other, next) => {
    const last = sources.length;
    const wider: Combinator = (values) => next(combine(values) as never, values[last] as never);
    return pairwise([...sources, other], wider, zipper, prefetch);
  });
}

/** Zips `source` with `other`, by widening `source` if that is a zip itself. */
export function zipWith<R>(source: Source<unknown>, other: Source<unknown>, combine: Pair, zipper: Zipper): Source<R> {
  const widened = Chain.of<unknown, Pair>(source, zipper)?.add(other, combine);
  const both: Combinator = (values) => combine(values[0] as never, values[1] as never);
  return (widened ?? pairwise([source, other], both, zipper, SMALL_PREFETCH)) as Source<R>;
}

/** What `build` makes of the sources, as a chain that takes one more. */
export function chainOf<T>(
  sources: readonly Source<T>[],
  kind: string,
  build: (sources: readonly Source<T>[]) => Source<T>,
): Source<T> {
  return new Chain(build(sources), kind, (other) => chainOf([...sources, other], kind, build));
}
