import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion } from './companion.ts';
import { Paced } from './paced.ts';

/** Emits the latest value, if there is a new one, whenever the sampler emits and when upstream completes. */
export class Sample<T> extends Paced<T> {
  private latest: T | undefined = undefined;
  private readonly ticks = new Companion(
    this,
    () => this.emitLatest(),
    () => this.samplerEnded(),
  );

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly sampler: Source<unknown>,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    this.sampler.subscribe(this.ticks);
  }

  protected stopCompanions(): void {
    this.ticks.cancel();
  }

  protected override next(value: T): void {
    this.discard(this.takeLatest());
    this.latest = value;
  }

  protected override error(error: Error): void {
    this.takeLatest();
    super.error(error);
  }

  protected override complete(): void {
    this.stopCompanions();
    this.finishWhenRequested();
  }

  override request(count: number): void {
    super.request(count);
    if (this.done && this.latest !== undefined) this.finishWhenRequested();
  }

  override cancel(): void {
    super.cancel();
    this.discard(this.takeLatest());
  }

  private finishWhenRequested(): void {
    if (this.latest !== undefined && this.requested === 0) return;
    this.emitLatest();
    this.downstream.onComplete();
  }

  private samplerEnded(): void {
    this.takeLatest();
    this.completeEarly();
  }

  private emitLatest(): void {
    const value = this.takeLatest();
    if (value === undefined || this.tryEmit(value)) return;
    this.overflow("Can't signal value");
    this.discard(value);
  }

  private takeLatest(): T | undefined {
    const value = this.latest;
    this.latest = undefined;
    return value;
  }
}
