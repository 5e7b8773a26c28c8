/** A set of indexes below a fixed capacity that finds its next member in logarithmic time, however sparse it is. */
export class BitSet {
  private readonly words: number[];
  /** Which of the words have any bit set. */
  private readonly summary: BitSet | undefined;

  constructor(capacity: number) {
    const length = Math.ceil(capacity / 32);
    this.words = new Array<number>(length).fill(0);
    this.summary = length > 1 ? new BitSet(length) : undefined;
  }

  add(index: number): void {
    const word = index >> 5;
    if (this.words[word] === 0) this.summary?.add(word);
    this.words[word] |= 1 << index;
  }

  delete(index: number): void {
    const word = index >> 5;
    this.words[word] &= ~(1 << index);
    if (this.words[word] === 0) this.summary?.delete(word);
  }

  /** The lowest member that is `from` or more, or -1. */
  next(from: number): number {
    let word = from >> 5;
    if (word >= this.words.length) return -1;
    let bits = this.words[word] & (-1 << from);
    if (bits === 0) {
      word = this.summary?.next(word + 1) ?? -1;
      if (word < 0) return -1;
      bits = this.words[word];
    }
    return word * 32 + 31 - Math.clz32(bits & -bits);
  }
}
