import { operatorError } from '../../core/mishaps.ts';
import type { Source } from '../../core/source.ts';
import { Companion, type CompanionOwner } from '../timing/companion.ts';

/** When the batches of `bufferWhen` and `windowWhen` open and close. */
export interface SpanTiming<S> {
  readonly openings: Source<S>;
  readonly closingFor: (opening: S) => Source<unknown>;
}

/** The operator that keeps a batch for each span. */
export interface SpanOwner<B> extends CompanionOwner {
  /** Makes the batch for a new span, or declines to. */
  openSpan(): B | undefined;
  /** Called once the batch is among the open ones. */
  spanOpened?(batch: B): void;
  closeSpan(batch: B): void;
  openingsEnded(): void;
}

/** Tracks the batches that are open, each until its own closing publisher signals. */
export class Spans<S, B> {
  /** Oldest first. */
  readonly open = new Map<Companion, B>();
  private readonly opener: Companion<S>;

  constructor(
    private readonly owner: SpanOwner<B>,
    private readonly timing: SpanTiming<S>,
  ) {
    this.opener = new Companion(
      owner,
      (opening) => this.startSpan(opening),
      () => owner.openingsEnded(),
    );
  }

  start(): void {
    this.timing.openings.subscribe(this.opener);
  }

  /** Cancels every companion. The batches stay until they are taken. */
  stop(): void {
    this.opener.cancel();
    for (const closer of this.open.keys()) closer.cancel();
  }

  takeAll(): B[] {
    this.stop();
    const batches = [...this.open.values()];
    this.open.clear();
    return batches;
  }

  private startSpan(opening: S): void {
    try {
      const closing = this.timing.closingFor(opening);
      const batch = this.owner.openSpan();
      if (batch === undefined) return;
      const closer: Companion = Companion.once(this.owner, () => {
        this.open.delete(closer);
        this.owner.closeSpan(batch);
      });
      this.open.set(closer, batch);
      this.owner.spanOpened?.(batch);
      closing.subscribe(closer);
    } catch (thrown) {
      this.owner.companionFailed(operatorError(thrown, undefined, opening));
    }
  }
}
