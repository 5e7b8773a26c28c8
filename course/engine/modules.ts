import { compileModule } from '../text/compile.ts';

export type Exports = Record<string, unknown>;

/** Finds a module by the name that it is imported under. Returns `undefined` if there is none. */
export type Resolve = (name: string) => object | undefined;

type Factory = (globals: object) => (exports: Exports, require: (name: string) => object) => Promise<void>;

const factories = new Map<string, Factory>();

/** Runs the text of a module, which sees `timers` in place of the host's. `file` is its name in stack traces. */
export async function evaluate(file: string, source: string, resolve: Resolve, timers: object): Promise<Exports> {
  const exports: Exports = {};
  await factoryFor(file, source)(timers)(exports, (name) => {
    const found = resolve(name);
    if (found) return found;
    throw new Error(`Cannot import '${name}' here. Import from fluxlings, fluxlings/testing or fluxlings/util.`);
  });
  return exports;
}

function factoryFor(file: string, source: string): Factory {
  const key = `${file}\n${source}`;
  let factory = factories.get(key);
  if (!factory) {
    // The wrapper shares the module's first line, and `eval`, unlike `new Function`, adds none: line numbers hold.
    const wrapper = '({ setTimeout, setInterval }) => async function (exports, require) {';
    factory = (0, eval)(`${wrapper}${compileModule(source)}\n}\n//# sourceURL=${file}`) as Factory;
    factories.set(key, factory);
  }
  return factory;
}

/** Timers for one trial's modules, so that what an answer leaves ticking cannot disturb the next. */
export function scopedTimers(): { timers: object; clear(): void } {
  const handles: Parameters<typeof clearTimeout>[0][] = [];
  const tracked =
    (start: typeof setTimeout | typeof setInterval) =>
    (...args: unknown[]): unknown => {
      const handle = Reflect.apply(start, globalThis, args);
      handles.push(handle);
      return handle;
    };
  return {
    timers: { setTimeout: tracked(setTimeout), setInterval: tracked(setInterval) },
    clear: () => handles.forEach((handle) => clearTimeout(handle)),
  };
}
