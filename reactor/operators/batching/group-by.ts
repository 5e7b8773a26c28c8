import { checkElement } from '../../core/checks.ts';
import { IllegalStateError, NullPointerError } from '../../core/errors.ts';
import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Lane } from './lane.ts';
import { Laned } from './laned.ts';

/** How {@link GroupBy} sorts values into groups. */
interface Grouping<T, K, V> {
  readonly keyOf: (value: T) => K;
  readonly memberOf: (value: T) => V;
  readonly prefetch: number;
  /** Puts the Flux methods and the key on a group. */
  readonly wrap: (group: Source<V>, key: K) => Publisher<V>;
}

/** Emits a group for each new key, and routes each value to the group of its key. */
export class GroupBy<T, K, V> extends Laned<T, V> {
  private readonly groups = new Map<unknown, Lane<V>>();

  constructor(
    downstream: CoreSubscriber<Publisher<V>>,
    private readonly grouping: Grouping<T, K, V>,
  ) {
    super(downstream, grouping.prefetch);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    try {
      this.route(value);
    } catch (thrown) {
      this.fail(thrown, value);
    }
  }

  private route(value: T): void {
    const { keyOf, memberOf, wrap } = this.grouping;
    const key = keyOf(value);
    if (key === null || key === undefined) {
      throw new NullPointerError(`groupBy: ${String(key)} cannot be a key. Give such values a key of their own.`);
    }
    const member = checkElement(memberOf(value), 'groupBy');
    const known = this.groups.get(key);
    if (known) return known.push(member);
    if (this.readers.mainLeft) return;

    // Delivering the group requests the replacement of its first value.
    const group = new Lane<V>(this, key, 1);
    this.readers.join();
    this.groups.set(key, group);
    group.push(member);
    this.outbox.offer(wrap(group, key));
  }

  protected override error(error: Error): void {
    for (const group of this.groups.values()) group.end(error);
    super.error(error);
  }

  protected override complete(): void {
    for (const group of this.groups.values()) group.end();
    super.complete();
  }

  laneClosed(group: Lane<V>): void {
    this.groups.delete(group.key);
    this.readers.leave();
    // With no group left to request more, the demand that cancelled groups used up would be lost for good.
    if (this.readers.count === 1 && !this.failed) this.replenish(this.grouping.prefetch);
  }

  secondSubscriber(): Error {
    return new IllegalStateError(
      'GroupedFlux allows only one Subscriber. To use a group twice, write group.publish((shared) => …).',
    );
  }
}
