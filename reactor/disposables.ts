import { IllegalArgumentError } from './core/errors.ts';
import { addError, toError } from './core/exceptions.ts';
import { describeValue } from './core/format.ts';
import type { Disposable } from './core/protocol.ts';

/** A group of disposables that are disposed together. */
export interface CompositeDisposable extends Disposable {
  /** Adds a member. If the group is disposed already, disposes it instead and answers false. */
  add(member: Disposable): boolean;
  /** Adds each member, as `add` does. */
  addAll(members: Iterable<Disposable>): boolean;
  /** Takes a member out without disposing it, and answers whether it was there. */
  remove(member: Disposable): boolean;
  /** The number of members. */
  size(): number;
}

/** A slot for one disposable at a time. */
export interface SwapDisposable extends Disposable {
  /** Puts `next` in the slot and disposes what was there. If the slot is disposed, so is `next`, and it answers false. */
  update(next: Disposable | undefined): boolean;
  /** Like `update`, but leaves what was there running. */
  replace(next: Disposable | undefined): boolean;
  /** What is in the slot. */
  get(): Disposable | undefined;
}

class Composite implements CompositeDisposable {
  private readonly members = new Set<Disposable>();
  private disposed = false;

  add(member: Disposable): boolean {
    checkDisposable(member, 'Disposables.composite');
    if (this.disposed) member.dispose();
    else this.members.add(member);
    return !this.disposed;
  }

  addAll(members: Iterable<Disposable>): boolean {
    for (const member of members) this.add(member);
    return !this.disposed;
  }

  remove(member: Disposable): boolean {
    return this.members.delete(member);
  }

  size(): number {
    return this.members.size;
  }

  dispose(): void {
    this.disposed = true;
    const members = [...this.members];
    this.members.clear();
    let failure: Error | undefined;
    for (const member of members) {
      try {
        member.dispose();
      } catch (thrown) {
        failure = addError(failure, toError(thrown));
      }
    }
    if (failure) throw failure;
  }

  isDisposed(): boolean {
    return this.disposed;
  }
}

class Swap implements SwapDisposable {
  private current: Disposable | undefined = undefined;
  private disposed = false;

  update(next: Disposable | undefined): boolean {
    const previous = this.current;
    const accepted = this.replace(next);
    if (previous !== next) previous?.dispose();
    return accepted;
  }

  replace(next: Disposable | undefined): boolean {
    if (next !== undefined && next !== null) checkDisposable(next, 'Disposables.swap');
    if (this.disposed) next?.dispose();
    else this.current = next;
    return !this.disposed;
  }

  get(): Disposable | undefined {
    return this.current;
  }

  dispose(): void {
    const { current } = this;
    this.disposed = true;
    this.current = undefined;
    current?.dispose();
  }

  isDisposed(): boolean {
    return this.disposed;
  }
}

function checkDisposable(candidate: Disposable, holder: string): void {
  if (typeof candidate?.dispose === 'function') return;
  throw new IllegalArgumentError(
    `${holder} holds Disposables, such as what subscribe() returns, but got ${describeValue(candidate)}.`,
  );
}

/** Holders for subscriptions that are stopped together, or one after another. */
export const Disposables = {
  /** A group that disposes all its members. If some throw, the rest are still disposed, and then it throws. */
  composite(...members: Disposable[] | [Iterable<Disposable>]): CompositeDisposable {
    const group = new Composite();
    const listed = members.length === 1 && typeof members[0] === 'object' && Symbol.iterator in Object(members[0]);
    group.addAll((listed ? members[0] : members) as Iterable<Disposable>);
    return group;
  },

  /** An empty slot, for a subscription that each new one replaces. */
  swap(): SwapDisposable {
    return new Swap();
  },
};
