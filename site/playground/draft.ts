const KEY = 'fluxlings:v1:playground:draft';

/** The reader's own program. Where storage is full or blocked, it lasts as long as the page. */
export class Draft {
  text: string | undefined;

  /** @param onChangedElsewhere Called when another tab has saved its own edits. */
  constructor(onChangedElsewhere: (text: string) => void) {
    try {
      this.text = localStorage.getItem(KEY) ?? undefined;
    } catch {
      // The first `save` reports it.
    }
    addEventListener('storage', ({ key, newValue }) => {
      if (key === KEY && newValue !== null) onChangedElsewhere((this.text = newValue));
    });
  }

  /** Returns whether it will survive a reload. */
  save(text: string): boolean {
    if (text === this.text) return true;
    this.text = text;
    try {
      localStorage.setItem(KEY, text);
      return true;
    } catch {
      return false;
    }
  }
}
