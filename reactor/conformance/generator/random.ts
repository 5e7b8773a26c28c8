let state = 1;

/** Starts the sequence that `seed` stands for. */
export function reseed(seed: number): void {
  state = seed * 7919 + 1;
}

/** The next number between 0 and 1, from a Lehmer generator. */
export function random(): number {
  return (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A whole number from `low` to `high`, both included. */
export function int(low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

/** One of the options. */
export function pick<T>(...options: T[]): T {
  return options[int(0, options.length - 1)];
}
