import { checkCount, checkFunction } from '../../core/checks.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { resubscribing, Resubscribing } from './resubscribing.ts';

/** Subscribes again after completion, up to `times` times and while `condition` holds. Either may be left out. */
export function repeat<T>(
  source: Source<T>,
  times: number | (() => boolean) = Infinity,
  condition: () => boolean = () => true,
): Source<T> {
  if (typeof times === 'function') return repeat(source, Infinity, times);
  checkFunction(condition, 'repeat', 'the condition');
  if (checkCount(times, 'repeat', 'the number of repeats') === 0) return source;
  return resubscribing(source, (downstream) => new Repeat(downstream, source, times, condition));
}

class Repeat<T> extends Resubscribing<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    source: Source<T>,
    private remaining: number,
    private readonly condition: () => boolean,
  ) {
    super(downstream, source);
  }

  override onComplete(): void {
    let again: boolean;
    try {
      again = this.remaining-- > 0 && this.condition();
    } catch (thrown) {
      return this.downstream.onError(operatorError(thrown));
    }
    if (again) this.resubscribe();
    else this.downstream.onComplete();
  }
}
