import { BaseSubscriber, Flux, Mono, Sinks, type ManySink, type Subscription } from '../../index.ts';
import { add, addOne, INNER, isEven, type MainProgram, type OtherProgram, type Program } from '../workloads.ts';

const BATCH = 32;

/** The value of a Mono that needs no time. */
function valueOf(mono: Mono<number>): number {
  let result = NaN;
  mono.subscribe((value) => (result = value));
  return result;
}

export const sum = (values: Flux<number>): number => valueOf(values.reduce(0, add));

/** Adds up its values, and asks for the next batch when it has had the last of this one. */
class BatchedSum extends BaseSubscriber<number> {
  total = 0;
  private left = BATCH;

  protected override hookOnSubscribe(subscription: Subscription): void {
    subscription.request(BATCH);
  }

  protected override hookOnNext(value: number): void {
    this.total = add(this.total, value);
    if (--this.left > 0) return;
    this.left = BATCH;
    this.request(BATCH);
  }
}

/** Subscribes to a sink, and then emits `size` numbers into it. */
export function throughSink(sink: ManySink<number>, size: number): number {
  let total = 0;
  sink.asFlux().subscribe((value) => (total += value));
  for (let value = 0; value < size; value++) sink.tryEmitNext(value);
  sink.tryEmitComplete();
  return total;
}

/** A source that pushes its numbers one at a time, and so has no runs to offer. */
const pushed = (size: number): Flux<number> =>
  Flux.create((sink) => {
    for (let value = 0; value < size; value++) sink.next(value);
    sink.complete();
  });

// Several workloads have callbacks of their own, as in a real program. V8 inlines only one callback at each call site.
export const programs: Record<MainProgram | OtherProgram, Program> = {
  chain: (size) =>
    valueOf(
      Flux.range(0, size)
        .filter((value) => value % 2 === 0)
        .map((value) => value + 1)
        .reduce(0, (total, value) => total + value),
    ),
  flatMap: (size) =>
    valueOf(
      Flux.range(0, size / INNER)
        .flatMap((start) => Flux.range(start, INNER))
        .reduce(0, (total, value) => total + value),
    ),
  concatMap: (size) =>
    valueOf(
      Flux.range(0, size / INNER)
        .concatMap((start) => Flux.range(start, INNER))
        .reduce(0, (total, value) => total + value),
    ),
  singles: (size) => sum(Flux.range(0, size).flatMap((value) => Mono.just(value))),
  zip: (size) => sum(Flux.zip(Flux.range(0, size), Flux.range(1, size), add)),
  subscriptions(size) {
    let total = 0;
    const take = (value: number): number => (total += value);
    for (let value = 0; value < size; value++) Mono.just(value).map(addOne).subscribe(take);
    return total;
  },
  batches: (size) => Flux.range(0, size).filter(isEven).map(addOne).subscribeWith(new BatchedSum()).total,

  scan: (size) => valueOf(Flux.range(0, size).scan(add).last()),
  skipTake: (size) =>
    sum(
      Flux.range(0, size * 2)
        .skip(10)
        .take(size),
    ),
  takeWhile: (size) => sum(Flux.range(0, size * 2).takeWhile((value) => value < size)),
  distinct: (size) => sum(Flux.range(0, size).distinct((value) => value % INNER)),
  distinctUntilChanged: (size) => sum(Flux.range(0, size).distinctUntilChanged((value) => value >> 2)),
  doOnNext(size) {
    let seen = 0;
    return sum(Flux.range(0, size).doOnNext(() => seen++)) + seen;
  },
  handle: (size) => sum(Flux.range(0, size).handle((value, sink) => isEven(value) && sink.next(addOne(value)))),
  collectList: (size) =>
    valueOf(
      Flux.fromIterable(new Array<number>(size).fill(1))
        .collectList()
        .map((list) => list.length),
    ),
  buffer: (size) =>
    sum(
      Flux.range(0, size)
        .buffer(10)
        .map((batch) => batch[9]),
    ),
  merge: (size) => sum(Flux.merge(Flux.range(0, size / 2), Flux.range(1, size / 2))),
  concat: (size) => sum(Flux.concat(Flux.range(0, size / 2), Flux.range(1, size / 2))),
  onErrorResume: (size) => sum(Flux.range(0, size).onErrorResume(() => Flux.empty())),
  materialize: (size) => sum(Flux.range(0, size).materialize().dematerialize()),
  switchMap: (size) => sum(Flux.range(0, size / INNER).switchMap((start) => Flux.range(start, INNER))),
  combineLatest: (size) => sum(Flux.combineLatest(Flux.range(0, 2), Flux.range(0, size), add)),
  groupBy: (size) =>
    sum(
      Flux.range(0, size)
        .groupBy((value) => value % 16)
        .flatMap((group) => group.reduce(0, (total, value) => total + value)),
    ),
  share: (size) => sum(Flux.range(0, size).share()),
  sink: (size) => throughSink(Sinks.many().multicast().directBestEffort(), size),
  create: (size) => sum(pushed(size)),
  createChain: (size) => sum(pushed(size).filter(isEven).map(addOne)),
  createShare: (size) => sum(pushed(size).share()),
  monoChain(size) {
    let total = 0;
    for (let value = 0; value < size; value++) {
      const even = Mono.just(value).filter((given) => given % 2 === 0);
      total += valueOf(even.flatMap((kept) => Mono.just(kept).map(addOne)).defaultIfEmpty(0));
    }
    return total;
  },
};
