import { queueCapacity } from '../../core/inbox.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { Companion } from './companion.ts';
import { Paced } from './paced.ts';

/** Emits a value if the quiet period made from it ends before the next value arrives. */
export class SampleTimeout<T> extends Paced<T> {
  private candidate: T | undefined = undefined;
  private quietPeriod: Companion | undefined = undefined;
  private readonly settle = (): void => this.settleCandidate();
  /** Values that settled while the subscriber was still busy with an earlier one. */
  private readonly settled = new Queue<T>();
  private emitting = false;
  private ending: 'open' | 'due' | 'over' = 'open';

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly quietAfter: (value: T) => Source<unknown>,
    private readonly maxSettled: number,
  ) {
    super(downstream);
  }

  protected stopCompanions(): void {
    this.quietPeriod?.cancel();
  }

  protected override next(value: T): void {
    if (this.ending === 'over') return this.discard(value);
    this.stopCompanions();
    this.candidate = value;
    this.quietAfter(value).subscribe((this.quietPeriod = Companion.once(this, this.settle)));
  }

  protected override error(error: Error): void {
    this.letGo();
    super.error(error);
  }

  protected override complete(): void {
    this.stopCompanions();
    if (this.ending === 'open') this.ending = 'due';
    this.settleCandidate();
  }

  override cancel(): void {
    super.cancel();
    this.letGo();
  }

  private settleCandidate(): void {
    if (this.candidate !== undefined) this.settled.offer(this.candidate);
    this.candidate = undefined;
    if (this.settled.size > queueCapacity(this.maxSettled)) return this.overflow('Could not queue value');
    if (this.emitting) return;
    this.emitting = true;
    while (!this.settled.isEmpty() && this.requested > 0) this.tryEmit(this.settled.poll() as T);
    this.emitting = false;
    if (this.settled.poll() !== undefined) this.overflow('Could not emit value');
    else if (this.ending === 'due') this.downstream.onComplete();
  }

  private letGo(): void {
    this.ending = 'over';
    this.candidate = undefined;
    for (const value of this.settled.takeAll()) this.discard(value);
  }
}
