// What the tracer records and the renderer draws. It is plain data, so a worker can post it.

/** `subscribe`, `request` and `cancel` travel upstream, and the rest downstream. */
export type SignalKind = 'subscribe' | 'request' | 'cancel' | 'next' | 'error' | 'complete';

/** One subscription to one stage of a chain. */
export interface Lane {
  /** The call that made the stage, as it was written: `.map((n) => n + 1)`. */
  readonly label: string;
  /** The call of the program's own function that gave the chain up to here, if one did: `brew(drink)`. */
  readonly alias?: string;
  /** The index of the lane that subscribed to this one. A lane without one is the end of a chain. */
  readonly consumer?: number;
  /**
   * `main` is the stage that the consumer's operator was called on, `inner` one that a callback built, `emitted` one
   * that travelled as a value, such as a window, and `other` any other.
   */
  readonly role: 'main' | 'inner' | 'emitted' | 'other';
  /** Set when the consumer took the values without requesting them. */
  readonly shortcut?: 'fused' | 'called';
}

export interface TracedSignal {
  /** The index of its lane. */
  readonly lane: number;
  readonly kind: SignalKind;
  /** In virtual milliseconds. */
  readonly time: number;
  readonly worker: string;
  /** The value, the error's message or the amount requested. */
  readonly text: string;
  /** Set on a value that used none of a limited demand, because a later stage answered `tryOnNext` with false. */
  readonly refused?: boolean;
}

export interface Trace {
  readonly lanes: readonly Lane[];
  /** In the order in which they happened. */
  readonly signals: readonly TracedSignal[];
  /** Whether there were more signals than these. */
  readonly capped: boolean;
}

export function goesUpstream(kind: SignalKind): boolean {
  return kind === 'subscribe' || kind === 'request' || kind === 'cancel';
}

export function endsLane(kind: SignalKind): boolean {
  return kind === 'complete' || kind === 'error' || kind === 'cancel';
}
