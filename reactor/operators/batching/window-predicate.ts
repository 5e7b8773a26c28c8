import { IllegalStateError } from '../../core/errors.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Cut } from './cut.ts';
import { Lane } from './lane.ts';
import { Laned } from './laned.ts';
import type { Wrap } from './windows.ts';

/** Where {@link WindowPredicate} cuts. */
interface Cutting<T> {
  readonly picks: (value: T) => boolean;
  readonly cut: Cut;
  readonly prefetch: number;
  readonly wrap: Wrap<T>;
}

/** Ends a window at each value that the predicate picks. A window opens with the first value that reaches it. */
export class WindowPredicate<T> extends Laned<T, T> {
  private window: Lane<T> | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly cutting: Cutting<T>,
  ) {
    super(downstream, cutting.prefetch);
  }

  protected override next(value: T): void {
    const { picks, cut } = this.cutting;
    const picked = picks(value);
    if (!this.window) this.openWindow();
    if (!picked || cut === 'after') this.route(value);
    if (!picked) return;
    this.window?.end();
    this.window = undefined;
    if (cut === 'before') return this.openWindow(value);
    if (cut === 'drop') this.discard(value);
    this.replenish(1);
  }

  protected override error(error: Error): void {
    this.window?.end(error);
    super.error(error);
  }

  protected override complete(): void {
    this.window?.end();
    super.complete();
  }

  laneClosed(): void {
    this.readers.leave();
  }

  secondSubscriber(): Error {
    return new IllegalStateError(
      'This processor allows only one Subscriber. To use a window twice, write window.publish((shared) => …).',
    );
  }

  private route(value: T): void {
    this.window?.push(value);
    // Nobody will read a cancelled window, so its values are replaced at once.
    if (this.window?.cancelled) this.replenish(1);
  }

  private openWindow(first?: T): void {
    if (this.readers.mainLeft) return;
    const window = (this.window = new Lane<T>(this));
    this.readers.join();
    if (first !== undefined) window.push(first);
    this.outbox.offer(this.cutting.wrap(window));
    if (first !== undefined && window.cancelled) this.replenish(1);
  }
}
