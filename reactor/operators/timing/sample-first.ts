import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion } from './companion.ts';
import { Paced } from './paced.ts';

/** Emits a value, and then discards the others until the pause made from it signals. */
export class SampleFirst<T> extends Paced<T> {
  private pause: Companion | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly pauseAfter: (value: T) => Source<unknown>,
  ) {
    super(downstream);
  }

  protected stopCompanions(): void {
    this.pause?.cancel();
  }

  protected override next(value: T): void {
    if (this.pause) return this.discard(value);
    const pause = (this.pause = Companion.once(this, () => (this.pause = undefined)));
    if (this.tryEmit(value)) return this.pauseAfter(value).subscribe(pause);
    this.overflow('Could not emit value');
    this.discard(value);
  }

  protected override complete(): void {
    this.stopCompanions();
    super.complete();
  }
}
