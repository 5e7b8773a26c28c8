/** Something that can be on a {@link Roster}, and carries its own links. */
export interface Listed<T> {
  before: T | undefined;
  after: T | undefined;
}

/** A set that costs two fields a member. A `Set` for each worker would be most of what a waiting timer weighs. */
export class Roster<T extends Listed<T>> {
  /** The latest to join. */
  last: T | undefined = undefined;

  add(member: T): void {
    member.before = this.last;
    if (this.last) this.last.after = member;
    this.last = member;
  }

  /** Returns whether it was a member. */
  delete(member: T): boolean {
    const { before, after } = member;
    if (after) after.before = before;
    else if (this.last === member) this.last = before;
    else return false;
    if (before) before.after = after;
    member.before = member.after = undefined;
    return true;
  }
}
