/** Something to deliver. A class, so that a value formatter can recognise it. */
export class Parcel {
  constructor(
    readonly id: number,
    readonly address: string,
  ) {}
}
