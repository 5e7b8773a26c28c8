import { Context } from '../core/context.ts';
import type { CoreSubscriber } from '../core/protocol.ts';

/** Completes `downstream`, or fails it if there is an error. */
export function signalEnd(downstream: CoreSubscriber<never>, error: Error | undefined): void {
  if (error) downstream.onError(error);
  else downstream.onComplete();
}

/** The subscribers of a hot source, in order of arrival. Joining and leaving take constant time. */
export class Audience<M extends { readonly downstream: CoreSubscriber<never> }> {
  private readonly members = new Set<M>();
  private snapshot: readonly M[] | undefined = undefined;

  get size(): number {
    return this.members.size;
  }

  has(member: M): boolean {
    return this.members.has(member);
  }

  add(member: M): void {
    this.members.add(member);
    this.snapshot = undefined;
  }

  /** Returns whether it was a member. */
  remove(member: M): boolean {
    this.snapshot = undefined;
    return this.members.delete(member);
  }

  /** The members as they are now: safe to go through while others join and leave. */
  list(): readonly M[] {
    return (this.snapshot ??= [...this.members]);
  }

  /** Removes every member, and returns them. */
  dismiss(): readonly M[] {
    const members = this.list();
    this.members.clear();
    this.snapshot = undefined;
    return members;
  }

  /** A shared source can have only one context, so it takes that of its first subscriber. */
  currentContext(): Context {
    return this.members.values().next().value?.downstream.currentContext() ?? Context.empty();
  }
}
