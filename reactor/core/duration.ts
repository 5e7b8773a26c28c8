import { IllegalArgumentError } from './errors.ts';
import { describeValue } from './format.ts';
import { keepFast } from './keep-fast.ts';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

/** A length of time. Operators take one instead of a number, so that `take(3)` and `take(3 s)` differ. */
export class Duration {
  /** No time at all. */
  static readonly ZERO: Duration = new Duration(0);

  private constructor(private readonly millis: number) {}

  /** That many milliseconds. */
  static ofMillis(millis: number): Duration {
    return new Duration(finite(millis, 'ofMillis'));
  }

  /** That many seconds. */
  static ofSeconds(seconds: number): Duration {
    return new Duration(finite(seconds, 'ofSeconds') * SECOND);
  }

  /** That many minutes. */
  static ofMinutes(minutes: number): Duration {
    return new Duration(finite(minutes, 'ofMinutes') * MINUTE);
  }

  /** That many hours. */
  static ofHours(hours: number): Duration {
    return new Duration(finite(hours, 'ofHours') * HOUR);
  }

  /** That many days of 24 hours. */
  static ofDays(days: number): Duration {
    return new Duration(finite(days, 'ofDays') * 24 * HOUR);
  }

  /** The length in milliseconds. */
  toMillis(): number {
    return this.millis;
  }

  /** The ISO 8601 form that Java prints, such as `PT1M30S`. */
  toString(): string {
    const parts: [number, string][] = [
      [Math.trunc(this.millis / HOUR), 'H'],
      [Math.trunc((this.millis % HOUR) / MINUTE), 'M'],
      [(this.millis % MINUTE) / SECOND, 'S'],
    ];
    return `PT${parts.map(([amount, unit]) => (amount === 0 ? '' : amount + unit)).join('') || '0S'}`;
  }
}
keepFast(Duration);

function finite(amount: number, factory: string): number {
  if (Number.isFinite(amount)) return amount;
  throw new IllegalArgumentError(`Duration.${factory} needs a finite number, but got ${describeValue(amount)}.`);
}
