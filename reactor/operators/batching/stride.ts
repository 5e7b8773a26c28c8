/** Turns demand for batches of `size` values, one starting every `skip` values, into demand for values. */
export class Stride {
  private started = false;

  constructor(
    readonly size: number,
    readonly skip: number,
  ) {}

  valuesFor(batches: number): number {
    const first = !this.started;
    this.started = true;
    if (!first) return batches * this.skip;
    return batches === 1 ? this.size : this.size + (batches - 1) * this.skip;
  }
}
