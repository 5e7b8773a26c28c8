import type { Context } from '../../core/context.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import { discardAll } from '../../core/mishaps.ts';

/** What a buffer operator can collect values in. */
export type Batch<T> = T[] | Set<T>;

/** Makes the empty collection for each buffer. */
export type BatchSupplier<T> = () => Batch<T>;

/** Returns what a user's supplier made, or throws if values cannot be collected in it. */
export function checkBatch<T>(batch: Batch<T>, operator: string): Batch<T> {
  if (Array.isArray(batch) || batch instanceof Set) return batch;
  throw new IllegalArgumentError(
    `${operator}: the supplier must return a new array or Set, but returned ${describeValue(batch)}.`,
  );
}

/** Adds a value, and says whether the batch grew: a Set may have it already. */
export function addTo<T>(batch: Batch<T>, value: T): boolean {
  if (Array.isArray(batch)) return batch.push(value) > 0;
  return batch.size !== batch.add(value).size;
}

export function sizeOf(batch: Batch<unknown>): number {
  return Array.isArray(batch) ? batch.length : batch.size;
}

/** The buffer that is being filled. It is made when its first value arrives, so it is never empty. */
export class OpenBatch<T> {
  private batch: Batch<T> | undefined = undefined;

  constructor(private readonly supplier: BatchSupplier<T>) {}

  get size(): number {
    return this.batch ? sizeOf(this.batch) : 0;
  }

  add(value: T): boolean {
    return addTo((this.batch ??= this.supplier()), value);
  }

  /** Gives up the buffer, if there is one. The next value starts another. */
  take(): Batch<T> | undefined {
    const { batch } = this;
    this.batch = undefined;
    return batch;
  }

  discard(context: Context): void {
    discardAll(this.take() ?? [], context);
  }
}
