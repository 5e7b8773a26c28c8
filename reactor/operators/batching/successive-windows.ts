import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Unicast } from '../../sinks/unicast.ts';
import { Paced } from '../timing/paced.ts';
import { pushTo, Readers, type Wrap } from './windows.ts';

/** The base of operators that always have one window open, and open the next when time says so, requested or not. */
export abstract class SuccessiveWindows<T> extends Paced<T, Publisher<T>> {
  protected readonly readers = new Readers(() => this.stop());
  private window: Unicast<T> | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (this.window) pushTo(this.window, value);
    else this.discard(value);
  }

  protected override error(error: Error): void {
    this.window?.tryEmitError(error);
    super.error(error);
  }

  protected override complete(): void {
    this.stopCompanions();
    this.window?.tryEmitComplete();
    super.complete();
  }

  override cancel(): void {
    this.readers.leaveMain();
  }

  /** Completes the open window and emits another. Returns false if there will be no more. */
  protected nextWindow(): boolean {
    this.window?.tryEmitComplete();
    this.window = undefined;
    if (this.readers.mainLeft || this.done) return false;
    if (this.requested === 0) return (this.overflow('Could not create new window'), false);
    this.window = this.readers.openWindow();
    return this.tryEmit(this.wrap(this.window));
  }
}
