// These run in a process with a small heap, which a queue that grows with the sequence would overflow.
import { BaseSubscriber, Flux, Schedulers, Sinks, type Subscription } from '../index.ts';

export const HEAP_MEGABYTES = 64;
export const MEMORY_FLAGS = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--expose-gc'];
export const ROUNDS = 100_000;

export interface Footprint {
  readonly title: string;
  /** The most that the live heap grew by. */
  readonly kilobytes: number;
}

const BATCH = 1000;
const PROBES = 10;

function liveKilobytes(): number {
  if (!globalThis.gc) throw new Error('The memory checks need node --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1024;
}

/** Takes a batch on each turn of the event loop, which is far slower than the source could emit. */
class SlowConsumer extends BaseSubscriber<unknown> {
  private count = 0;
  private readonly before = liveKilobytes();
  private most = this.before;

  constructor(
    private readonly size: number,
    private readonly resolve: (kilobytes: number) => void,
    private readonly reject: (error: Error) => void,
  ) {
    super();
  }

  protected override hookOnSubscribe(subscription: Subscription): void {
    subscription.request(BATCH);
  }

  protected override hookOnNext(): void {
    if (++this.count % BATCH === 0) setImmediate(() => this.request(BATCH));
    if (this.count % (this.size / PROBES) === 0) this.most = Math.max(this.most, liveKilobytes());
  }

  protected override hookOnError(error: Error): void {
    this.reject(error);
  }

  protected override hookOnComplete(): void {
    if (this.count === this.size) this.resolve(this.most - this.before);
    else this.reject(new Error(`${this.count} of ${this.size} elements arrived.`));
  }
}

/** Objects, so that holding on to them shows, and hidden, so that they pass through real queues. */
const fast = (size: number): Flux<object> =>
  Flux.range(0, size)
    .map((value) => ({ value }))
    .hide();
const viaFlatMap = (size: number): Flux<object> => Flux.range(0, size / BATCH).flatMap(() => fast(BATCH));

const PIPELINES: Record<string, (size: number) => Flux<unknown>> = {
  flatMap: viaFlatMap,
  publishOn: (size) => fast(size).publishOn(Schedulers.parallel()),
  zip: (size) => Flux.zip(fast(size), fast(size)),
  'all three': (size) => viaFlatMap(size).publishOn(Schedulers.parallel()).zipWith(fast(size)),
};

/** Sends `size` elements, a multiple of 1,000, through each pipeline to a slow consumer. */
export async function measurePipelines(size: number): Promise<Footprint[]> {
  const rows: Footprint[] = [];
  for (const [title, build] of Object.entries(PIPELINES)) {
    const kilobytes = await new Promise<number>((resolve, reject) => {
      build(size).subscribe(new SlowConsumer(size, resolve, reject));
    });
    rows.push({ title, kilobytes });
  }
  return rows;
}

function withListener(shared: Flux<unknown>): Flux<unknown> {
  shared.subscribe();
  return shared;
}

const SHARED: Record<string, () => Flux<unknown>> = {
  'share, reconnecting each time': () => Flux.never().share(),
  'share, with a lasting subscriber': () => withListener(Flux.never().share()),
  cache: () => Flux.just(1).concatWith(Flux.never()).cache(),
  'multicast sink': () => withListener(Sinks.many().multicast().onBackpressureBuffer().asFlux()),
};

function subscribeAndCancel(shared: Flux<unknown>, rounds: number): void {
  for (let round = 0; round < rounds; round++) shared.subscribe().dispose();
}

export function measureRounds(): Footprint[] {
  return Object.entries(SHARED).map(([title, build]) => {
    const shared = build();
    // Compiled code is on the heap too, so let V8 finish making it first.
    subscribeAndCancel(shared, ROUNDS / 10);
    const before = liveKilobytes();
    subscribeAndCancel(shared, ROUNDS);
    const kilobytes = liveKilobytes() - before;
    // Used once more, or the collector could have taken the Flux along with whatever it had leaked.
    subscribeAndCancel(shared, 1);
    return { title, kilobytes };
  });
}
