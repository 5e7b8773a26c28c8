import type { Publisher, Subscriber, Subscription } from '../index.ts';

/** The failure of a scripted source. It is shown by its message. */
export class Boom extends Error {}

/** One step of a script or a plan. */
export interface Step {
  readonly what: string;
  readonly time: number;
}

/** Reads `4@100 1..3 #oops@300`: values, runs of values, `|` for completion and `#name` for an error. */
export function parseSteps(script: string): Step[] {
  const tokens = script.split(' ').filter(Boolean);
  return tokens.flatMap((token) => {
    const [what, at = '0'] = token.split('@');
    const [from, to] = what.split('..').map(Number);
    const run = what.includes('..') ? Array.from({ length: to - from + 1 }, (_, i) => String(from + i)) : [what];
    return run.map((one) => ({ what: one, time: Number(at) }));
  });
}

/** What a scripted source needs from the run that it is part of. */
export interface Stage {
  at(time: number, action: () => void): void;
  heard(signal: string | number): void;
}

/** Makes each step available at its time after subscription, and emits on demand only. It is not fuseable. */
export function scripted(script: string, stage: Stage): Publisher<number> {
  return { subscribe: (subscriber) => new Scripted(parseSteps(script), stage, subscriber).start() };
}

class Scripted implements Subscription {
  private due = 0;
  private sent = 0;
  private requested = 0;
  private draining = false;
  private ended = false;

  constructor(
    private readonly steps: readonly Step[],
    private readonly stage: Stage,
    private readonly subscriber: Subscriber<number>,
  ) {}

  start(): void {
    this.stage.heard('subscribe');
    for (const { time } of this.steps) {
      if (time === 0) this.due++;
      else this.stage.at(time, () => (this.due++, this.drain()));
    }
    this.subscriber.onSubscribe(this);
    this.drain();
  }

  request(count: number): void {
    if (this.ended) return;
    this.stage.heard(count);
    this.requested += count;
    this.drain();
  }

  cancel(): void {
    if (!this.ended) this.stage.heard('cancel');
    this.ended = true;
  }

  private drain(): void {
    if (this.draining) return;
    this.draining = true;
    while (!this.ended && this.sent < this.due) {
      const { what } = this.steps[this.sent];
      this.ended = what === '|' || what.startsWith('#');
      if (what === '|') this.subscriber.onComplete();
      else if (this.ended) this.subscriber.onError(new Boom(what.slice(1)));
      else if (this.requested === 0) break;
      else {
        this.sent++;
        this.requested--;
        this.subscriber.onNext(Number(what));
      }
    }
    this.draining = false;
  }
}
