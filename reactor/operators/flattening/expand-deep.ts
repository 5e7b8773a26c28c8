import type { Context } from '../../core/context.ts';
import { below } from '../../core/labels.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { Draining } from './draining.ts';
import type { InnerMapper } from './inner.ts';

/** Emits each value of `root` followed by all that descends from it. */
export function expandDeep<T>(root: Source<T>, expander: InnerMapper<T, T>): Source<T> {
  return below(root, { subscribe: (downstream) => downstream.onSubscribe(new ExpandDeep(downstream, expander, root)) });
}

class ExpandDeep<T> extends Draining<T> {
  /** The open publishers from the root down. They are kept here, so that depth costs no stack. */
  private readonly path: Level<T>[] = [];

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly expander: InnerMapper<T, T>,
    private root: Source<T> | undefined,
  ) {
    super(downstream);
  }

  protected onCancel(): void {
    const deepest = this.path.pop();
    for (const level of this.path.splice(0).reverse()) level.cancel();
    deepest?.cancel();
  }

  levelChanged(error?: Error): void {
    if (error) this.hold(error);
    this.drain();
  }

  protected drainOnce(): void {
    const { path, root } = this;
    this.root = undefined;
    if (root) this.descend(root);
    while (!this.stopped) {
      const level = path[path.length - 1];
      if (level.value !== undefined && this.requested > 0) this.emit(level, level.value);
      else if (level.value !== undefined || !level.done) return;
      else if (path.length === 1) this.finish();
      else {
        path.pop();
        path[path.length - 1].request(1);
      }
    }
  }

  private emit(level: Level<T>, value: T): void {
    level.value = undefined;
    this.requested--;
    this.downstream.onNext(value);
    let children: Source<T>;
    try {
      children = this.expander(value);
    } catch (thrown) {
      level.done = true;
      return this.hold(operatorError(thrown, level, value));
    }
    this.descend(children);
  }

  private descend(source: Source<T>): void {
    if (this.stopped) return;
    const level = new Level(this);
    this.path.push(level);
    level.request(1);
    source.subscribe(level);
  }
}

/** Reads one publisher, a value at a time. */
class Level<T> extends Arbiter implements CoreSubscriber<T> {
  value: T | undefined = undefined;
  done = false;

  constructor(private readonly parent: ExpandDeep<T>) {
    super();
  }

  currentContext(): Context {
    return this.parent.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.switchTo(upstream);
  }

  onNext(value: T): void {
    if (this.cancelled) return;
    this.value = value;
    this.parent.levelChanged();
  }

  onError(error: Error): void {
    this.done = true;
    this.parent.levelChanged(error);
  }

  onComplete(): void {
    this.done = true;
    this.parent.levelChanged();
  }
}
