/** Where a value that the predicate picks goes: last in its batch, first in the next, or nowhere. */
export type Cut = 'after' | 'before' | 'drop';

/** Makes a predicate, for one subscription, that picks each value whose key differs from the previous value's. */
export function keyChanges<T, K>(
  keyOf: (value: T) => K,
  same: (previous: K, key: K) => boolean,
): (value: T) => boolean {
  let started = false;
  let previous: K;
  return (value) => {
    const key = keyOf(value);
    const changed = started && !same(previous, key);
    started = true;
    previous = key;
    return changed;
  };
}
