// How `log` marks a subscription that is able to fuse.
import { Fuseable, offeredFusion } from '../../core/fusion.ts';
import type { Subscription } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';
import { INERT } from '../../core/subscriptions.ts';
import { SynchronousSubscription } from '../../sources/synchronous.ts';

/** Whether the lines about this subscription start with a bar. */
export function showsBar(subscription: Subscription): boolean {
  return offeredFusion(subscription) !== Fuseable.NONE;
}

/** The text between the brackets of `onSubscribe(…)`. */
export function describeSubscription(subscription: Subscription): string {
  if (subscription === INERT) return '[Fuseable] EmptySubscription';
  const name = subscription.constructor === Object ? 'Subscription' : subscription.constructor.name;
  if (subscription instanceof SynchronousSubscription) return `[Synchronous Fuseable] ${name}`;
  // Reactor gives `map` and its kind a plain twin, which it uses below a source that cannot fuse.
  const fuseable = subscription instanceof Stepwise ? showsBar(subscription) : 'requestFusion' in subscription;
  return fuseable ? `[Fuseable] ${name}` : name;
}
