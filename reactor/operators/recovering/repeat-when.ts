import { checkFunction } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { Accompanied } from './accompanied.ts';
import { resubscribing } from './resubscribing.ts';

/** Subscribes again after completion, whenever the companion says so. */
export function repeatWhen<T, F>(
  source: Source<T>,
  companion: (rounds: F) => Publisher<unknown>,
  wrap: (rounds: Source<number>) => F,
  operator = 'repeatWhen',
): Source<T> {
  checkFunction(companion, operator, 'the companion');
  const companionFor = (rounds: Source<number>): Source<unknown> => sourceOf(companion(wrap(rounds)), operator);
  return resubscribing(source, (downstream) => new RepeatWhen(downstream, source, companionFor));
}

class RepeatWhen<T> extends Accompanied<T, number> {
  private valuesInRound = 0;

  override onNext(value: T): void {
    this.valuesInRound++;
    super.onNext(value);
  }

  override onError(error: Error): void {
    this.sourceEnded(error);
  }

  override onComplete(): void {
    const count = this.valuesInRound;
    this.valuesInRound = 0;
    this.report(count);
  }
}
