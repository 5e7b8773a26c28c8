import type { Key, Store } from './store.ts';

/** A lesson's file as this tab edits it. It never overwrites a version that it has not seen. */
export class Draft {
  /** Whether both this tab and another have changed the draft. Nothing is saved until `resolve` is called. */
  inConflict = false;
  private readonly key: Key;
  /** What was in storage when this tab last read or wrote it. */
  private seen: string | undefined;

  /** `onReplaced` is given a version that was saved elsewhere, and is to show it. */
  constructor(
    private readonly store: Store,
    slug: string,
    private readonly onReplaced: (text: string) => void,
  ) {
    this.key = `draft:${slug}`;
    this.seen = store.saved(this.key);
    store.onChange(() => this.follow());
  }

  get text(): string | undefined {
    return this.store.get(this.key);
  }

  /** Whether closing the page would lose something. */
  get unsaved(): boolean {
    return this.store.isHeld(this.key);
  }

  save(text: string): void {
    // Writing back what another tab has just saved could undo its next keystroke.
    if (text === this.seen && !this.unsaved) return;
    const saved = this.store.saved(this.key);
    this.inConflict = saved !== undefined && saved !== this.seen && saved !== text;
    if (this.inConflict) this.store.hold(this.key, text);
    else if (this.store.set(this.key, text)) this.seen = text;
  }

  resolve(keep: 'mine' | 'theirs'): void {
    this.seen = this.store.saved(this.key);
    const text = (keep === 'theirs' ? this.seen : undefined) ?? this.text ?? '';
    this.save(text);
    if (keep === 'theirs') this.onReplaced(text);
  }

  private follow(): void {
    const saved = this.store.saved(this.key);
    if (saved === undefined || saved === this.seen) return;
    this.inConflict = this.unsaved;
    if (this.inConflict) return;
    this.seen = saved;
    this.onReplaced(saved);
  }
}
