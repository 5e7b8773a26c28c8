import type { Disposable } from '../core/protocol.ts';

const FEW = 16;
const NOBODY: Disposable[] = [];

/**
 * The tasks or workers to dispose along with their owner. One that is over is only counted out, and is swept out later
 * with others: finding it in a set or unlinking it from a list would visit memory that has long left the caches.
 */
export class Roster {
  private members = NOBODY;
  private present = 0;

  add(member: Disposable): void {
    if (this.members.length > 2 * this.present + FEW) this.members = this.members.filter((one) => !one.isDisposed());
    if (this.present++ === 0) this.members = [member];
    else this.members.push(member);
  }

  /** For each member to call once, when it is disposed. */
  countOut(): void {
    if (--this.present === 0) this.members = NOBODY;
  }

  /** Disposes the members, from the latest to the earliest. */
  disposeAll(): void {
    while (this.present > 0) this.members.pop()?.dispose();
  }
}
