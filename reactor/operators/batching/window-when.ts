import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Unicast } from '../../sinks/unicast.ts';
import { Paced } from '../timing/paced.ts';
import { Spans, type SpanOwner, type SpanTiming } from './spans.ts';
import { pushTo, Readers, type Wrap } from './windows.ts';

/** Routes values into every window that is open. It completes with upstream or with the openings. */
export class WindowWhen<T, S> extends Paced<T, Publisher<T>> implements SpanOwner<Unicast<T>> {
  private readonly readers = new Readers(() => this.stop());
  private readonly spans: Spans<S, Unicast<T>>;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    timing: SpanTiming<S>,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream);
    this.spans = new Spans(this, timing);
  }

  protected override begin(): void {
    this.spans.start();
  }

  protected stopCompanions(): void {
    this.spans.stop();
  }

  protected override next(value: T): void {
    for (const window of this.spans.open.values()) pushTo(window, value);
  }

  protected override error(error: Error): void {
    for (const window of this.spans.takeAll()) window.tryEmitError(error);
    super.error(error);
  }

  protected override complete(): void {
    for (const window of this.spans.takeAll()) window.tryEmitComplete();
    super.complete();
  }

  override cancel(): void {
    this.readers.leaveMain();
  }

  openSpan(): Unicast<T> | undefined {
    if (this.readers.mainLeft) return undefined;
    if (this.requested > 0) return this.readers.openWindow();
    return void this.overflow('Could not emit window');
  }

  spanOpened(window: Unicast<T>): void {
    this.tryEmit(this.wrap(window));
  }

  closeSpan(window: Unicast<T>): void {
    window.tryEmitComplete();
  }

  openingsEnded(): void {
    this.completeEarly();
  }
}
