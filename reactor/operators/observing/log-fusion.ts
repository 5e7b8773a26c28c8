// How `log` marks a subscription that is able to fuse.
import { Fuseable, offeredFusion } from '../../core/fusion.ts';
import type { Subscription } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';
import { INERT } from '../../core/subscriptions.ts';
import { SynchronousSubscription } from '../../sources/synchronous.ts';
import { DoFinally } from './do-finally.ts';

/** Operators that Reactor marks as fuseable whatever they go on to agree to, by the name that the log gives them. */
const ALWAYS_MARKED = new Set([
  ...['CallableSubscription', 'MonoFlatMap', 'Counted', 'ContextWrite', 'OnAssembly', 'Using'],
  ...['Collect', 'Count', 'ElementAt', 'Last', 'Reduce', 'Search'],
]);

/** Whether the lines about this subscription start with a bar. */
export function showsBar(subscription: Subscription): boolean {
  let step = subscription;
  while (offeredFusion(step) === Fuseable.NONE && !ALWAYS_MARKED.has(classOf(step))) {
    if (!(step instanceof Stepwise) || step instanceof DoFinally) return false;
    step = step['upstream'];
  }
  return true;
}

/** The text between the brackets of `onSubscribe(…)`. */
export function describeSubscription(subscription: Subscription): string {
  if (subscription === INERT) return '[Fuseable] EmptySubscription';
  const name = classOf(subscription);
  if (subscription instanceof SynchronousSubscription) return `[Synchronous Fuseable] ${name}`;
  // Reactor gives `map` and its kind a plain twin, which it uses below a source that cannot fuse.
  const canBeAsked = 'requestFusion' in subscription && !(subscription instanceof Stepwise);
  return canBeAsked || showsBar(subscription) ? `[Fuseable] ${name}` : name;
}

function classOf(subscription: Subscription): string {
  return subscription.constructor === Object ? 'Subscription' : subscription.constructor.name;
}
