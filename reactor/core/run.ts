/** V8 optimises a function that is called often better than a loop that it has to replace in mid-run. */
const LONGEST_RUN = 256;

/** An operator whose callback a {@link Run} calls by itself. */
interface Stage<T> {
  sendFailed(thrown: unknown, value: T): void;
}

interface FilterStage<T> extends Stage<T> {
  predicate(value: T): unknown;
}

interface MapStage<T, R> extends Stage<T> {
  mapper(value: T): R;
  /** The error for a mapper that returned nothing. */
  noResult(result: null | undefined): Error;
}

/**
 * A stretch of values that are there already: consecutive integers, or the elements of an array. A source hands it
 * down the chain, a `filter` and a `map` join it on the way, and the next operator takes the values in a loop of its
 * own. Every callback runs in the usual order, one value at a time, but the calls between the operators are saved.
 */
export class Run<T> {
  /** Whether a conditional subscriber may `decline`. Not so below an operator that would have called `onNext`. */
  declinable = true;
  /** The position at which the values end, or a `halt` came. */
  private end = 0;
  /** The position at which the demand runs out. Each value that uses up none moves it on. */
  private limit = 0;
  /** The earlier of the two, so that taking a value needs one comparison. */
  private stop = 0;
  private filter: FilterStage<unknown> | undefined = undefined;
  private map: MapStage<unknown, unknown> | undefined = undefined;
  // Copied from the two stages, which saves looking into them for each value.
  private predicate: ((value: unknown) => unknown) | undefined = undefined;
  private mapper: ((value: unknown) => unknown) | undefined = undefined;
  private failure: { stage?: Stage<unknown>; thrown: unknown; value: unknown } | undefined = undefined;

  /** @param index The next integer or, if there are `values`, the position of the next one. */
  constructor(
    public index: number,
    private readonly values?: readonly unknown[],
  ) {}

  /** How many more values the demand allows. */
  get room(): number {
    return this.limit - this.index;
  }

  /** Allows values to be taken up to the position `end`, as far as `demand` goes. Returns the `room` that this gives. */
  open(end: number, demand: number): number {
    this.filter = this.map = this.predicate = this.mapper = undefined;
    this.declinable = true;
    this.end = Math.min(end, this.index + LONGEST_RUN);
    this.limit = this.index + (Math.min(demand, LONGEST_RUN) | 0);
    this.stop = Math.min(this.end, this.limit);
    return this.room;
  }

  /** This run with `filter` applied, unless it is too late for one to join. */
  filteredBy(filter: FilterStage<T>): Run<T> | undefined {
    if (this.filter !== undefined || this.map !== undefined) return undefined;
    this.filter = filter;
    this.predicate = this.filter.predicate;
    return this;
  }

  /** This run with `map` applied, unless it has one already. */
  mappedBy<R>(map: MapStage<T, R>): Run<R> | undefined {
    if (this.map !== undefined) return undefined;
    this.map = map;
    this.mapper = this.map.mapper;
    return this as Run<unknown> as Run<R>;
  }

  /** The next value, or `undefined` when the run is over. It stops short of a `null`, for the source to report. */
  take(): T | undefined {
    while (this.index < this.stop) {
      const { index, values, predicate, mapper } = this;
      let value = values === undefined ? index : values[index];
      if (values !== undefined && (value === null || value === undefined)) break;
      this.index = index + 1;
      let mapping = false;
      try {
        if (predicate !== undefined) {
          const kept = predicate(value);
          // The comparisons settle a boolean sooner than a test of truthiness does.
          if (kept === false || (kept !== true && !kept)) {
            this.decline();
            continue;
          }
        }
        if (mapper !== undefined) {
          mapping = true;
          const result = mapper(value);
          if (result === null || result === undefined) throw this.map?.noResult(result);
          value = result;
        }
      } catch (thrown) {
        this.failure = { stage: mapping ? this.map : this.filter, thrown, value };
        this.decline();
        this.halt();
        break;
      }
      return value as T;
    }
    return undefined;
  }

  /**
   * For whoever opened the run to call once it has been delivered. What a stage threw waits until then, since it may
   * start a fallback, whose values must not reach an operator that is still in its loop.
   */
  close(): void {
    const { failure } = this;
    if (failure === undefined) return;
    this.failure = undefined;
    failure.stage?.sendFailed(failure.thrown, failure.value);
  }

  /** For a conditional subscriber to call when the last value used up no demand. */
  decline(): void {
    if (++this.limit <= this.end) this.stop = this.limit;
  }

  /** Ends the run at once, as after a cancel. */
  halt(): void {
    this.stop = this.end = this.index;
  }
}
