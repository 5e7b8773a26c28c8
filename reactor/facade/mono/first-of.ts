import { checkFunction } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted, SOURCE } from '../../core/source.ts';
import { Next } from '../../operators/filtering/next.ts';
import type { AsyncTest } from '../../operators/filtering/verdict.ts';
import type { Mono } from '../mono.ts';
import { facades, mono } from '../wrap.ts';

/** A Mono as it is, and any other publisher cut down to its first value. */
export function firstOf<T>(publisher: Publisher<T>, operator: string): Mono<T> {
  if (publisher instanceof facades.Mono) return publisher as Mono<T>;
  const source = sourceOf(publisher, operator);
  return mono(source.call ? source : new Lifted<T, T>(source, (downstream) => new Next(downstream)));
}

/** Wraps the callback of `filterWhen`, checking it now and its results later. */
export function asyncTest<T>(predicate: (value: T) => Publisher<boolean>): AsyncTest<T> {
  checkFunction(predicate, 'filterWhen', 'the predicate');
  return (value) => firstOf(predicate(value), 'filterWhen')[SOURCE];
}
