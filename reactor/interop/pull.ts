import { nullElement } from '../core/checks.ts';
import { currentThread, runAs } from '../core/current-thread.ts';
import { toError } from '../core/exceptions.ts';
import { discard, dropError } from '../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { failAtOnce } from '../core/subscriptions.ts';

/** Something that gives one value for each read. */
export interface Reader<T> {
  read(): PromiseLike<{ done?: boolean; value?: T }>;
  /** Releases it early. It may be called while a read is pending. */
  close(): unknown;
  /** Settles when it has ended or failed, if that can be known without reading. */
  readonly ended?: PromiseLike<unknown>;
}

/** Opens a reader for each subscription, and reads once for each value that is requested. */
export function pullFrom<T>(open: () => Reader<T>): Source<T> {
  return {
    subscribe(downstream) {
      let reader: Reader<T>;
      try {
        reader = open();
      } catch (thrown) {
        return failAtOnce(downstream, toError(thrown));
      }
      downstream.onSubscribe(new PullSubscription(downstream, reader));
    },
  };
}

class PullSubscription<T> implements Subscription {
  private readonly thread = currentThread();
  private requested = 0;
  private reading = false;
  private stopped = false;
  /** How the reader ended, kept until the read in flight has been delivered. */
  private ending: { error?: Error } | undefined = undefined;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly reader: Reader<T>,
  ) {
    reader.ended?.then(
      () => this.noteEnding({}),
      (thrown: unknown) => this.noteEnding({ error: toError(thrown) }),
    );
  }

  request(count: number): void {
    this.requested += count;
    if (!this.reading) void this.readOn();
  }

  cancel(): void {
    if (this.stopped) return;
    this.stopped = true;
    new Promise((resolve) => resolve(this.reader.close())).catch(dropUnlessInterrupted);
  }

  private async readOn(): Promise<void> {
    this.reading = true;
    try {
      while (this.requested > 0 && !this.stopped && !this.ending) {
        const { done, value } = await this.reader.read();
        if (done) this.ending = {};
        else if (this.stopped) discard(value, this.downstream.currentContext());
        else this.emit(value as T);
      }
    } catch (thrown) {
      if (this.stopped) dropUnlessInterrupted(thrown);
      this.ending = { error: toError(thrown) };
    }
    this.reading = false;
    this.signalEnding();
  }

  private emit(value: T): void {
    if (value === null || value === undefined) {
      this.cancel();
      return runAs(this.thread, () => this.downstream.onError(nullElement(value, 'Flux.from')));
    }
    this.requested--;
    runAs(this.thread, () => this.downstream.onNext(value));
  }

  private noteEnding(ending: { error?: Error }): void {
    this.ending ??= ending;
    if (!this.reading) this.signalEnding();
  }

  private signalEnding(): void {
    if (!this.ending || this.stopped) return;
    this.stopped = true;
    const { error } = this.ending;
    runAs(this.thread, () => (error ? this.downstream.onError(error) : this.downstream.onComplete()));
  }
}

/** A read that fails only because we closed its stream has not gone wrong. */
function dropUnlessInterrupted(thrown: unknown): void {
  const { name, code } = Object(thrown) as { name?: string; code?: unknown };
  if (name !== 'AbortError' && code !== 'ERR_STREAM_PREMATURE_CLOSE') dropError(thrown);
}
