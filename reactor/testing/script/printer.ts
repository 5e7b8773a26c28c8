import { isInstance } from '../../core/class-token.ts';
import { describeValue, formatValue } from '../../core/format.ts';
import { Signal } from '../../core/signal.ts';
import { structurallyEqual } from '../equality.ts';
import type { StepVerifierOptions } from '../options.ts';
import type { ToStringConverter } from '../value-formatters.ts';
import { Mismatch, type Arrival } from './step.ts';

/** Prints values and signals for failures, with the formatter and the extractors of the options. */
export class Printer {
  constructor(private readonly options: StepVerifierOptions) {}

  value(value: unknown): string {
    const formatter = this.options.getValueFormatter();
    if (!formatter) return formatValue(value);
    const claimed = (formatter as Partial<ToStringConverter>).test?.(value);
    const extractor = this.options
      .getExtractors()
      .find((candidate) => isInstance(value, candidate.getTargetClass()) && (candidate.matches?.(value) ?? true));
    if (claimed || !extractor) return formatter(value);
    const items = Array.from(extractor.explode(value), (item) => formatter(item)).join(', ');
    return `${extractor.prefix?.(value) ?? '['}${items}${extractor.suffix?.(value) ?? ']'}`;
  }

  signal({ kind, value }: Pick<Arrival, 'kind' | 'value'>): string {
    if (kind === 'subscribe') return 'onSubscribe(Subscription)';
    if (kind === 'complete') return 'onComplete()';
    if (kind === 'error') return `onError(${formatValue(value)})`;
    return value === null || value === undefined ? `onNext(${value})` : this.value(Signal.next(value));
  }

  /** The failure for a signal of the wrong kind. */
  wrongSignal(expected: string, arrival: Arrival): Mismatch {
    return new Mismatch(`expected: ${expected}; actual: ${this.signal(arrival)}`);
  }

  /** Says how two unequal values differ, if they print alike. */
  hiddenDifference(expected: unknown, actual: unknown): string | undefined {
    if (this.value(expected) !== this.value(actual)) return undefined;
    return `They print alike, but ${differenceAt('', expected, actual, 0)}.`;
  }
}

const DEEPEST_PATH = 8;

function differenceAt(path: string, expected: unknown, actual: unknown, depth: number): string {
  if (depth < DEEPEST_PATH && isContainer(expected) && isContainer(actual) && kindOf(expected) === kindOf(actual)) {
    const [left, right] = [partsOf(expected), partsOf(actual)];
    const key = Object.keys({ ...left, ...right }).find((name) => !structurallyEqual(left[name], right[name]));
    if (key !== undefined) {
      return differenceAt(/^\d+$/.test(key) ? `${path}[${key}]` : `${path}.${key}`, left[key], right[key], depth + 1);
    }
  }
  const [wanted, got] = [expected, actual].map((value) => `${describeValue(value)} (${kindOf(value)})`);
  const where = path === '' ? '' : `at ${path} `;
  return wanted === got
    ? `${where}they are two different instances of ${kindOf(actual)}`
    : `${where}the expected is ${wanted} and the actual is ${got}`;
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function partsOf(container: object): Record<string, unknown> {
  if (container instanceof Error) return { ...container, cause: container.cause };
  return { ...(container instanceof Map || container instanceof Set ? [...container] : container) };
}

function kindOf(value: unknown): string {
  return isContainer(value) ? (value.constructor?.name ?? 'Object') : value === null ? 'null' : typeof value;
}
