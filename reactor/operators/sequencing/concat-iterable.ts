import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { Succession } from './succession.ts';

/** Follows the publishers of an iterable one after another, taking each from it only when its turn comes. */
export function concatIterable<T>(publishers: Iterable<Publisher<T>>): Source<T> {
  return {
    subscribe(downstream) {
      const operator = new ConcatIterable(downstream, sourcesIn(publishers));
      downstream.onSubscribe(operator);
      operator.advance();
    },
  };
}

function* sourcesIn<T>(publishers: Iterable<Publisher<T>>): Generator<Source<T>, undefined> {
  for (const publisher of publishers) yield sourceOf(publisher, 'concat');
}

class ConcatIterable<T> extends Succession<T> {
  private iterating = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly sources: Generator<Source<T>, undefined>,
  ) {
    super(downstream);
  }

  override onError(error: Error): void {
    this.close();
    super.onError(error);
  }

  override cancel(): void {
    super.cancel();
    // A generator cannot be closed from inside itself.
    if (!this.iterating) this.close();
  }

  protected subscribeNext(): void {
    let source: Source<T> | undefined;
    this.iterating = true;
    try {
      source = this.sources.next().value;
    } catch (thrown) {
      return this.downstream.onError(operatorError(thrown));
    } finally {
      this.iterating = false;
    }
    if (this.cancelled) this.close();
    else if (source) source.subscribe(this);
    else this.downstream.onComplete();
  }

  private close(): void {
    try {
      this.sources.return(undefined);
    } catch (thrown) {
      dropError(thrown);
    }
  }
}
