import * as library from '../index.ts';
import { Duration, Flux, Mono, type Publisher, type Scheduler, type Subscription } from '../index.ts';
import { Channels } from './channels.ts';
import { Boom, parseSteps, scripted } from './script.ts';

/** One run of a pipeline on a virtual clock: the words that it may use, and what they record. */
export class Run {
  readonly signals = new Channels(() => this.clock.now());
  readonly demand = new Channels(() => this.clock.now());

  constructor(private readonly clock: Scheduler) {}

  /** Assembles a pipeline from its text. `overrides` replace or add words. */
  build(pipeline: string, overrides: Record<string, unknown> = {}): Publisher<unknown> {
    const words = { ...library, ...this.words(), ...overrides };
    return new Function(...Object.keys(words), `return ${pipeline};`)(...Object.values(words));
  }

  /** Subscribes, follows `plan`, and records the signals under `label`. */
  watch(label: string, plan: string, publisher: Publisher<unknown>): void {
    let subscription: Subscription;
    const perform = (what: string): void =>
      what === 'cancel' ? subscription.cancel() : subscription.request(what === 'max' ? Infinity : Number(what));

    this.signals.open(label);
    publisher.subscribe({
      onSubscribe: (given) => {
        subscription = given;
        const steps = parseSteps(plan === 'each' ? '1' : plan);
        for (const { what, time } of steps) if (time > 0) this.at(time, () => perform(what));
        for (const { what, time } of steps) if (time === 0) perform(what);
      },
      onNext: (value) => {
        this.signals.add(label, value);
        if (plan === 'each') subscription.request(1);
      },
      onError: (error) => this.signals.add(label, error),
      onComplete: () => this.signals.add(label, '|'),
    });
  }

  private at(time: number, action: () => void): number {
    this.clock.schedule(action, Duration.ofMillis(time));
    return time;
  }

  private words(): Record<string, unknown> {
    const at = this.at.bind(this);
    const note = <T>(label: string, value: T): T => (this.signals.add(label, value), value);
    const play = (label: string, script: string): Publisher<number> =>
      scripted(script, { at, heard: (signal) => this.demand.add(label, signal) });
    return {
      at,
      note,
      watch: this.watch.bind(this),
      source: (label: string, script: string) => Flux.from(play(label, script)),
      mono: (label: string, script: string) => Mono.fromDirect(play(label, script)),
      discards: (flux: Flux<unknown>) => flux.doOnDiscard(Object, (value) => note('discarded', value)),
      ms: Duration.ofMillis,
      boom: (message: string) => new Boom(message),
      fail(message: string): never {
        throw new Boom(message);
      },
      num: (value: number) => value,
      sum: (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0),
      list: (...values: number[]) => values,
      onlyIf: (condition: boolean, action: () => void) => void (condition && action()),
      doThen: <T>(action: () => void, result: T) => (action(), result),
      given: <T>(value: T, body: (value: T) => unknown) => body(value),
      also: <T>(result: T) => result,
    };
  }
}
