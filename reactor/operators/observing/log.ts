import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue, formatValue } from '../../core/format.ts';
import { SignalType } from '../../core/signal.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { CallSite } from './call-site.ts';
import { describeSubscription, showsBar } from './log-fusion.ts';
import { Level, Loggers, type Logger } from './loggers.ts';
import { Peek, type Observer } from './peek.ts';

/** The arguments of `log`, in any of its forms. */
export type LogArguments = [target?: string | Logger | null, level?: Level, ...options: (boolean | SignalType)[]];

const METHODS = { SEVERE: 'error', WARNING: 'warn', INFO: 'info', FINE: 'debug', FINEST: 'trace' } as const;
const ALL_TYPES: readonly unknown[] = Object.values(SignalType);
const USUAL_TYPES = ALL_TYPES.filter((type) => type !== SignalType.AFTER_TERMINATE);

let logsAssembled = 0;

/** Writes a line for each signal that passes. */
export function log<T>(
  source: Source<T>,
  kind: string,
  [target, level = Level.INFO, ...options]: LogArguments,
): Source<T> {
  const logger = loggerOf(target, kind);
  const types = typeof options[0] === 'boolean' ? options.slice(1) : options;
  checkOptions(level, types);
  const shown = new Set(types.length > 0 ? types : USUAL_TYPES);
  const site = options[0] === true ? ` ${kind}.log ⇢ ${new CallSite().place()}` : '';
  const method = METHODS[level];
  const errorMethod = method === 'debug' || method === 'trace' ? method : 'error';

  function observer(): Observer<T> {
    let bar = '';
    const write = (type: SignalType, detail: unknown = '', to: keyof Logger = method): void => {
      if (shown.has(type)) logger[to](`${bar}${type}(${formatValue(detail)})${site}`);
    };
    return {
      subscribe(upstream) {
        bar = showsBar(upstream) ? '| ' : '';
        write(SignalType.ON_SUBSCRIBE, describeSubscription(upstream));
      },
      next: (value) => write(SignalType.ON_NEXT, value),
      error(error) {
        write(SignalType.ON_ERROR, error, errorMethod);
        if (shown.has(SignalType.ON_ERROR)) logger[errorMethod]('', error);
      },
      complete: () => write(SignalType.ON_COMPLETE),
      afterTerminate: () => write(SignalType.AFTER_TERMINATE),
      request: (count) => write(SignalType.REQUEST, count === Infinity ? 'unbounded' : count),
      cancel: () => write(SignalType.CANCEL),
    };
  }
  return new Lifted<T, T>(source, (downstream) => new Peek(downstream, observer()));
}

function loggerOf(target: LogArguments[0], kind: string): Logger {
  const category = target ?? 'reactor.';
  if (typeof category === 'string') {
    return Loggers.getLogger(category.endsWith('.') ? `${category}${kind}.${++logsAssembled}` : category);
  }
  if (Object.values(METHODS).every((method) => typeof category[method] === 'function')) return category;
  throw new IllegalArgumentError(
    `log needs a category, or a logger with trace, debug, info, warn and error, but got ${describeValue(target)}.`,
  );
}

function checkOptions(level: Level, types: readonly unknown[]): void {
  if (!Object.hasOwn(METHODS, level)) {
    throw new IllegalArgumentError(`log needs a Level, such as Level.INFO, but got ${describeValue(level)}.`);
  }
  for (const type of types) {
    if (ALL_TYPES.includes(type)) continue;
    throw new IllegalArgumentError(
      `log needs a SignalType, such as SignalType.ON_NEXT, but got ${describeValue(type)}.`,
    );
  }
}
