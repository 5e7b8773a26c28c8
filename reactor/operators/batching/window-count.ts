import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';
import type { Unicast } from '../../sinks/unicast.ts';
import { Queued } from './queued.ts';
import type { Stride } from './stride.ts';
import { cancelUnseen, pushTo, Readers, type Wrap } from './windows.ts';

/** Routes a fixed number of values into each window, and discards those in the gap before the next, if any. */
export class WindowCount<T> extends Relay<T, Publisher<T>> {
  private readonly readers = new Readers(() => this.upstream.cancel());
  private window: Unicast<T> | undefined = undefined;
  /** How many values have arrived since the latest window opened. */
  private position = 0;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly stride: Stride,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (this.position === 0 && !this.readers.mainLeft) {
      this.window = this.readers.openWindow();
      this.downstream.onNext(this.wrap(this.window));
    }
    const { window } = this;
    const full = ++this.position === this.stride.size;
    if (this.position === this.stride.skip) this.position = 0;
    if (!window) return this.discard(value);
    if (full) this.window = undefined;
    pushTo(window, value);
    if (full) window.tryEmitComplete();
  }

  protected override error(error: Error): void {
    this.window?.tryEmitError(error);
    super.error(error);
  }

  protected override complete(): void {
    this.window?.tryEmitComplete();
    super.complete();
  }

  override request(count: number): void {
    this.upstream.request(this.stride.valuesFor(count));
  }

  override cancel(): void {
    this.readers.leaveMain();
  }
}

/** Routes a fixed number of values into each window, opening each before the one before is full. */
export class WindowOverlapping<T> extends Queued<T, Publisher<T>> {
  private readonly readers = new Readers(() => this.upstream.cancel());
  private readonly open = new Queue<Unicast<T>>();
  private index = 0;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly stride: Stride,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    const { open, stride } = this;
    if (this.index++ % stride.skip === 0 && !this.readers.mainLeft) {
      const window = this.readers.openWindow<T>();
      open.offer(window);
      this.outbox.offer(this.wrap(window));
    }
    for (let left = open.size; left > 0; left--) {
      const window = open.poll() as Unicast<T>;
      open.offer(window);
      pushTo(window, value);
    }
    if (this.index >= stride.size && (this.index - stride.size) % stride.skip === 0) open.poll()?.tryEmitComplete();
  }

  protected override error(error: Error): void {
    for (const window of this.open.takeAll()) window.tryEmitError(error);
    super.error(error);
  }

  protected override complete(): void {
    for (const window of this.open.takeAll()) window.tryEmitComplete();
    super.complete();
  }

  wanted(count: number): void {
    this.upstream.request(this.stride.valuesFor(count));
  }

  abandoned(): void {
    this.readers.leaveMain();
  }

  letGo(window: Publisher<T>): void {
    cancelUnseen(window);
  }
}
