import { checkElement, checkFunction } from '../../core/checks.ts';
import { itself, sameKey } from '../../core/keys.ts';
import { naturalOrder } from '../../core/natural-order.ts';
import { Collect, collectList } from '../../operators/aggregating/collect.ts';
import { Count } from '../../operators/aggregating/count.ts';
import { Reduce } from '../../operators/aggregating/reduce.ts';
import { HasElements, Search } from '../../operators/aggregating/search.ts';
import { withShortcut } from '../../operators/aggregating/shortcut.ts';
import { seeded } from '../../sources/seeded.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { FluxFiltering } from './filtering.ts';
import { checkSeed } from './seed.ts';

export abstract class FluxAggregating<T> extends FluxFiltering<T> {
  /**
   * Folds the values into one, starting from the first. An empty sequence gives an empty Mono.
   *
   * @example
   * Flux.just(1, 2, 3).reduce((total, n) => total + n);
   * // → 6, complete
   */
  reduce(aggregator: (total: T, value: T) => T): Mono<T>;
  /** Starts from `initial`, which all subscribers share: for a mutable one, use `reduceWith`. */
  reduce<A>(initial: A, accumulator: (total: A, value: T) => A): Mono<A>;
  reduce<A>(...args: [(total: T, value: T) => T] | [A, (total: A, value: T) => A]): Mono<T> | Mono<A> {
    if (args.length === 2) {
      const initial = checkSeed(...args, 'reduce');
      return this.liftMono<A>((downstream) => new Reduce(downstream, args[1], initial));
    }
    const aggregator = checkFunction(args[0], 'reduce', 'the aggregator');
    return this.source.call ? mono(this.source) : this.liftMono<T>((downstream) => new Reduce(downstream, aggregator));
  }

  /**
   * Folds the values into one, starting from what `initial` makes for each subscriber.
   *
   * @example
   * Flux.just('a', 'b').reduceWith(() => '>', (text, letter) => text + letter);
   * // → >ab, complete
   */
  reduceWith<A>(initial: () => A, accumulator: (total: A, value: T) => A): Mono<A> {
    checkFunction(initial, 'reduceWith', 'the supplier');
    checkFunction(accumulator, 'reduceWith', 'the accumulator');
    return mono<A>(
      seeded(this.source, initial, 'reduceWith', (downstream, seed) => new Reduce(downstream, accumulator, seed)),
    );
  }

  /**
   * Makes a container for each subscriber, lets `collector` add each value to it, and emits it on completion. An
   * error or a cancel discards the container, or the elements of an array or a Set.
   *
   * @example
   * Flux.just(1, 2, 1).collect(() => new Set<number>(), (set, n) => set.add(n));
   * // → [1, 2], complete
   */
  collect<C>(containerSupplier: () => C, collector: (container: C, value: T) => void): Mono<C> {
    checkFunction(containerSupplier, 'collect', 'the container supplier');
    checkFunction(collector, 'collect', 'the collector');
    return mono<C>(
      seeded(
        this.source,
        containerSupplier,
        'collect',
        (downstream, container) => new Collect(downstream, container, collector),
      ),
    );
  }

  /**
   * Emits all the values as one array, on completion. An error or a cancel discards them.
   *
   * @example
   * Flux.just(1, 2, 3).collectList();
   * // → [1, 2, 3], complete
   */
  collectList(): Mono<T[]> {
    return mono(withShortcut<T, T[]>(this.source, collectList, (value) => (value === undefined ? [] : [value])));
  }

  /**
   * Emits a Map with each value under its key. Where keys clash, the last value wins.
   *
   * @example
   * Flux.just('tea', 'jam', 'milk').collectMap((word) => word.length);
   * // → {3=jam, 4=milk}, complete
   */
  collectMap<K>(keyOf: (value: T) => K): Mono<Map<K, T>>;
  /** Stores what `valueOf` returns, in the Map that `mapSupplier` makes. */
  collectMap<K, V>(keyOf: (value: T) => K, valueOf: (value: T) => V, mapSupplier?: () => Map<K, V>): Mono<Map<K, V>>;
  collectMap(
    keyOf: Extractor<T>,
    valueOf: Extractor<T> = itself,
    mapSupplier = () => new Map<unknown, unknown>(),
  ): Mono<Map<unknown, unknown>> {
    checkMapArguments('collectMap', keyOf, valueOf, mapSupplier);
    return this.collect(mapSupplier, (map, value) => map.set(keyOf(value), valueOf(value)));
  }

  /**
   * Emits a Map with an array of the values that share each key.
   *
   * @example
   * Flux.just('tea', 'jam', 'milk').collectMultimap((word) => word.length);
   * // → {3=[tea, jam], 4=[milk]}, complete
   */
  collectMultimap<K>(keyOf: (value: T) => K): Mono<Map<K, T[]>>;
  /** Stores what `valueOf` returns, in the Map that `mapSupplier` makes. */
  collectMultimap<K, V>(
    keyOf: (value: T) => K,
    valueOf: (value: T) => V,
    mapSupplier?: () => Map<K, V[]>,
  ): Mono<Map<K, V[]>>;
  collectMultimap(
    keyOf: Extractor<T>,
    valueOf: Extractor<T> = itself,
    mapSupplier = () => new Map<unknown, unknown[]>(),
  ): Mono<Map<unknown, unknown[]>> {
    checkMapArguments('collectMultimap', keyOf, valueOf, mapSupplier);
    return this.collect(mapSupplier, (map, value) => {
      const key = keyOf(value);
      const group = map.get(key);
      if (group) group.push(valueOf(value));
      else map.set(key, [valueOf(value)]);
    });
  }

  /**
   * Emits the number of values, on completion.
   *
   * @example
   * Flux.just('a', 'b').count();
   * // → 2, complete
   */
  count(): Mono<number> {
    return this.liftMono<number>((downstream) => new Count(downstream));
  }

  /**
   * Whether every value satisfies `predicate`. It cancels at the first that does not. True for an empty sequence.
   *
   * @example
   * Flux.just(2, 3).all((n) => n % 2 === 0);
   * // → false, complete
   */
  all(predicate: (value: T) => boolean): Mono<boolean> {
    checkFunction(predicate, 'all', 'the predicate');
    return this.liftMono<boolean>((downstream) => new Search(downstream, predicate, false));
  }

  /**
   * Whether some value satisfies `predicate`. It cancels at the first that does.
   *
   * @example
   * Flux.just(2, 3).any((n) => n % 2 === 0);
   * // → true, complete
   */
  any(predicate: (value: T) => boolean): Mono<boolean> {
    checkFunction(predicate, 'any', 'the predicate');
    return this.liftMono<boolean>((downstream) => new Search(downstream, predicate, true));
  }

  /**
   * Whether `wanted` is among the values. They are compared as Map keys are, so objects by identity.
   *
   * @example
   * Flux.just('tea', 'jam').hasElement('jam');
   * // → true, complete
   */
  hasElement(wanted: T): Mono<boolean> {
    checkElement(wanted, 'hasElement', 'To ask whether there is any value, use hasElements().');
    return this.any((value) => sameKey(value, wanted));
  }

  /**
   * Whether there is any value. It cancels at the first.
   *
   * @example
   * Flux.empty().hasElements();
   * // → false, complete
   */
  hasElements(): Mono<boolean> {
    return this.liftMono<boolean>((downstream) => new HasElements(downstream));
  }

  /**
   * Emits all the values as one sorted array. Without a `comparator` they must be numbers, strings, dates, bigints or
   * booleans, and unlike in `Array.sort`, numbers go by size.
   *
   * @example
   * Flux.just(10, 9, 1).collectSortedList();
   * // → [1, 9, 10], complete
   */
  collectSortedList(comparator?: ((a: T, b: T) => number) | null): Mono<T[]> {
    const compare = checkFunction(
      comparator ?? naturalOrder('collectSortedList'),
      'collectSortedList',
      'the comparator',
    );
    return this.collectList().map((values) => values.sort(compare));
  }

  /**
   * Waits for all the values, and emits them in order, as `collectSortedList` would arrange them.
   *
   * @example
   * Flux.just('milk', 'tea').sort((a, b) => a.length - b.length);
   * // → tea, milk, complete
   */
  sort(comparator: (a: T, b: T) => number = naturalOrder('sort')): Flux<T> {
    return this.collectSortedList(checkFunction(comparator, 'sort', 'the comparator')).flatMapIterable(itself);
  }
}

type Extractor<T> = (value: T) => unknown;

function checkMapArguments(operator: string, keyOf: unknown, valueOf: unknown, mapSupplier: unknown): void {
  checkFunction(keyOf, operator, 'the key extractor');
  checkFunction(valueOf, operator, 'the value extractor');
  checkFunction(mapSupplier, operator, 'the map supplier');
}
