import { checkFunction } from '../../core/checks.ts';
import { currentThread } from '../../core/current-thread.ts';
import { withStack } from '../../core/mishaps.ts';

/** How loudly `log` speaks. The console shows `INFO` and up, until `Loggers.useVerboseConsoleLoggers()`. */
export const Level = { SEVERE: 'SEVERE', WARNING: 'WARNING', INFO: 'INFO', FINE: 'FINE', FINEST: 'FINEST' } as const;
/** One of the values of {@link Level}. */
export type Level = (typeof Level)[keyof typeof Level];

/** Where `log` writes. `console` fits, and so do most logging libraries. */
export type Logger = Record<'trace' | 'debug' | 'info' | 'warn' | 'error', (message: string, error?: Error) => void>;

function printer(tag: string): Logger['info'] {
  return (message, error) => {
    console.log(`[${tag}] (${currentThread().name}) ${message}${error ? ` - ${withStack(error)}` : ''}`);
  };
}

const VERBOSE: Logger = {
  trace: printer('TRACE'),
  debug: printer('DEBUG'),
  info: printer(' INFO'),
  warn: printer(' WARN'),
  error: printer('ERROR'),
};
const NORMAL: Logger = { ...VERBOSE, trace() {}, debug() {} };

let loggerFor: (category: string) => Logger = () => NORMAL;

/** Decides which logger serves the category of each `log` that is assembled from now on. */
export const Loggers = {
  /** The logger for a category. */
  getLogger: (category: string): Logger => loggerFor(category),

  /** Asks `factory` for each category's logger. The console loggers do not print the category; yours can. */
  useCustomLoggers(factory: (category: string) => Logger): void {
    loggerFor = checkFunction(factory, 'useCustomLoggers', 'the factory');
  },

  /** Prints `FINE` and `FINEST` lines too. */
  useVerboseConsoleLoggers(): void {
    loggerFor = () => VERBOSE;
  },

  /** Goes back to the ordinary console logger. */
  resetLoggerFactory(): void {
    loggerFor = () => NORMAL;
  },
};
