import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion } from '../timing/companion.ts';
import { SuccessiveWindows } from './successive-windows.ts';
import type { Wrap } from './windows.ts';

/** Opens a window at subscription, and another whenever the boundary emits. */
export class WindowBoundary<T> extends SuccessiveWindows<T> {
  private readonly ticks = new Companion(
    this,
    () => this.nextWindow(),
    () => this.completeEarly(),
  );

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly boundary: Source<unknown>,
    wrap: Wrap<T>,
  ) {
    super(downstream, wrap);
  }

  override run(source: Source<T>): void {
    this.downstream.onSubscribe(this);
    if (!this.nextWindow()) return;
    this.boundary.subscribe(this.ticks);
    source.subscribe(this);
  }

  protected stopCompanions(): void {
    this.ticks.cancel();
  }
}
