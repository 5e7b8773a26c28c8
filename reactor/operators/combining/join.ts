import { Branch } from '../../core/branch.ts';
import { OverflowError } from '../../core/errors.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { Unicast } from '../../sinks/unicast.ts';

/** One side of a join: its values, and for each value a source whose first signal ends that value's life. */
export interface JoinSide<T> {
  readonly source: Source<T>;
  readonly lifetime: (value: T) => Source<unknown>;
}

/** Tracks which values of two sources are alive. It asks both for everything, and fails if demand runs out. */
abstract class Overlap<L, R, Result> implements Subscription {
  /** The living values of the right side, each under the branch that watches its lifetime. */
  protected readonly rights = new Map<Subscription, R>();
  protected stopped = false;
  private readonly branches = new Set<Subscription>();
  private readonly events = new Queue<() => void>();
  private draining = false;
  private runningSides = 2;
  private requested = 0;

  constructor(private readonly downstream: CoreSubscriber<Result>) {}

  protected abstract leftOpened(life: Subscription, value: L): void;
  protected abstract leftClosed(life: Subscription): void;
  protected abstract rightOpened(value: R): void;

  start(left: JoinSide<L>, right: JoinSide<R>): void {
    this.downstream.onSubscribe(this);
    this.follow(left, (life, value) => this.leftOpened(life, value));
    this.follow(right, (life, value) => {
      this.rights.set(life, value);
      this.rightOpened(value);
    });
  }

  request(count: number): void {
    this.requested += count;
  }

  cancel(): void {
    this.stopped = true;
    for (const branch of this.branches) branch.cancel();
    this.branches.clear();
    this.events.takeAll();
  }

  protected emit(result: Result): void {
    if (this.requested === 0) throw new OverflowError('Could not emit value due to lack of requests');
    this.requested--;
    this.downstream.onNext(result);
  }

  protected end(error?: Error): void {
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  private follow<T>(side: JoinSide<T>, opened: (life: Subscription, value: T) => void): void {
    const open = (value: T): void => {
      const close = (): void => {
        life.cancel();
        this.enqueue(() => this.close(life));
      };
      const life = this.branch<unknown>(close, close);
      side.lifetime(value).subscribe(life);
      if (!this.stopped) opened(life, value);
    };
    const values = this.branch<T>(
      (value) => this.enqueue(() => open(value)),
      () => {
        this.branches.delete(values);
        this.enqueue(() => this.runningSides--);
      },
    );
    side.source.subscribe(values);
  }

  private branch<T>(next: (value: T) => void, complete: () => void): Branch<T> {
    const branch = new Branch<T>(this.downstream, { next, complete, error: (error) => this.fail(error) }, Infinity);
    if (this.stopped) branch.cancel();
    else this.branches.add(branch);
    return branch;
  }

  private close(life: Subscription): void {
    if (this.branches.delete(life) && !this.rights.delete(life)) this.leftClosed(life);
  }

  private enqueue(event: () => void): void {
    if (this.stopped) return;
    this.events.offer(event);
    if (this.draining) return;
    this.draining = true;
    try {
      while (!this.events.isEmpty()) this.events.poll()?.();
    } catch (thrown) {
      this.fail(operatorError(thrown));
    }
    this.draining = false;
    if (this.runningSides > 0 || this.stopped) return;
    this.cancel();
    this.end();
  }

  private fail(error: Error): void {
    if (this.stopped) return dropError(error);
    this.cancel();
    this.end(error);
  }
}

/** Combines each value with every value of the other side that is alive when it arrives. */
export class Join<L, R, Result> extends Overlap<L, R, Result> {
  private readonly lefts = new Map<Subscription, L>();

  constructor(
    downstream: CoreSubscriber<Result>,
    private readonly combine: (left: L, right: R) => Result,
  ) {
    super(downstream);
  }

  protected leftOpened(life: Subscription, left: L): void {
    this.lefts.set(life, left);
    for (const right of this.rights.values()) if (!this.stopped) this.emit(this.combine(left, right));
  }

  protected leftClosed(life: Subscription): void {
    this.lefts.delete(life);
  }

  protected rightOpened(right: R): void {
    for (const left of this.lefts.values()) if (!this.stopped) this.emit(this.combine(left, right));
  }
}

/** Combines each left value, once, with a sequence of the right values whose lives overlap its own. */
export class GroupJoin<L, R, Result> extends Overlap<L, R, Result> {
  private readonly groups = new Map<Subscription, Unicast<R>>();

  constructor(
    downstream: CoreSubscriber<Result>,
    private readonly combine: (left: L, rights: Source<R>) => Result,
  ) {
    super(downstream);
  }

  protected leftOpened(life: Subscription, left: L): void {
    const group = new Unicast<R>();
    this.groups.set(life, group);
    this.emit(this.combine(left, group));
    for (const right of this.rights.values()) group.tryEmitNext(right);
  }

  protected leftClosed(life: Subscription): void {
    this.groups.get(life)?.tryEmitComplete();
    this.groups.delete(life);
  }

  protected rightOpened(right: R): void {
    for (const group of this.groups.values()) group.tryEmitNext(right);
  }

  protected override end(error?: Error): void {
    for (const group of this.groups.values()) {
      if (error) group.tryEmitError(error);
      else group.tryEmitComplete();
    }
    super.end(error);
  }
}
