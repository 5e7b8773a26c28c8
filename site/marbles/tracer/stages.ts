import { formatValue } from '../../../reactor/core/format.ts';
import { SOURCE, type Source } from '../../../reactor/core/source.ts';
import { GroupedFlux } from '../../../reactor/index.ts';
import type { Call } from './instrument.ts';
import { probed, type Watch } from './probe.ts';
import type { Recorder, Stage } from './recorder.ts';

type Facade = { [SOURCE]: Source<unknown> };

const SUBSCRIBING = /^(subscribe|subscribeWith|block|blockFirst|blockLast|toFuture)$/;
const LONGEST_VALUE = 120;
/** A chain that is built in a loop is watched only so far: each probe deepens the stack. */
const MOST_STAGES = 500;

/** Hears of the program's calls, and puts a probe on each publisher that they give. */
export class Stages implements Watch {
  private readonly known = new Map<Facade, Stage>();
  /** For each call in the text, the stages that it is being made on. A recursive one may have several. */
  private readonly receivers: (Stage | undefined)[][];
  private overflowed = false;

  constructor(
    readonly recorder: Recorder,
    private readonly calls: readonly Call[],
  ) {
    this.receivers = calls.map(() => []);
  }

  /** Whether some stages went unwatched. */
  get capped(): boolean {
    return this.overflowed;
  }

  /** A method of `receiver` is about to be called. */
  readonly calledOn = <T>(index: number, receiver: T): T => {
    const { method } = this.calls[index];
    // The engine's own message would name our hook in place of the receiver.
    if (method && receiver !== null && receiver !== undefined && !(method.name in Object(receiver))) {
      throw new TypeError(`${method.receiver}.${method.name} is not a function`);
    }
    // One that no call of the program has made was handed to a callback, as the companion of `retryWhen` is.
    const label = method?.receiver ?? '(…)';
    const stage = isFacade(receiver) ? this.stageOf(receiver, { label, origin: 'other' }) : undefined;
    if (SUBSCRIBING.test(method?.name ?? '')) this.recorder.awaitingSubscriber = stage;
    this.receivers[index].push(stage);
    return receiver;
  };

  /** A call has returned `result`. */
  readonly called = <T>(index: number, result: T): T => {
    const upstream = this.receivers[index].pop();
    if (!isFacade(result)) return result;
    const { text, method } = this.calls[index];
    const origin = this.recorder.running ? 'inner' : 'other';
    const stage = this.stageOf(result, { label: upstream && method ? method.text : text, upstream, origin });
    if (stage && !method) stage.alias = text;
    return result;
  };

  describe(value: unknown): string {
    if (!isFacade(value)) return safelyFormatted(value).slice(0, LONGEST_VALUE);
    const label = value instanceof GroupedFlux ? `group ${safelyFormatted(value.key())}` : String(value);
    this.stageOf(value, { label: value instanceof GroupedFlux ? label : `each emitted ${label}`, origin: 'emitted' });
    return label;
  }

  /** The stage that `facade` is already, or else `stage`. */
  private stageOf(facade: Facade, stage: Stage): Stage | undefined {
    if (this.known.has(facade)) return this.known.get(facade);
    if (this.known.size >= MOST_STAGES) return void (this.overflowed = true);
    this.known.set(facade, stage);
    facade[SOURCE] = probed(facade[SOURCE], stage, this);
    return stage;
  }
}

function isFacade(value: unknown): value is Facade {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, SOURCE);
}

/** A value's own `toString` may throw, and the program did not ask for it to be called. */
function safelyFormatted(value: unknown): string {
  try {
    return value === '' ? "''" : formatValue(value);
  } catch {
    return '?';
  }
}
