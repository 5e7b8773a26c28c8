// A scenario is a pipeline, the marbles that go into it, and the requests that its subscriber makes.

/** How long a track is, and the steps in which its marbles move, in milliseconds. */
export const SPAN = 1000;
export const STEP = 50;

export type Kind = 'Flux' | 'Mono';

export interface Marble {
  readonly kind: 'next' | 'complete' | 'error' | 'request' | 'cancel';
  /** A value or an amount, as it is shown. */
  readonly text: string;
  readonly time: number;
}

export interface Track {
  /** The variable that the pipeline knows it by, or `subscriber`. */
  readonly name: string;
  readonly kind: Kind | 'Subscriber';
  readonly marbles: readonly Marble[];
}

export interface Scenario {
  /** Its last line is the pipeline. Any before that are statements. */
  readonly code: string;
  readonly tracks: readonly Track[];
}

/** `track` with one marble at another time. An ending stays last: values push it, and it cannot pass them. */
export function moved(track: Track, index: number, wanted: number): Track {
  const ends = ({ kind }: Marble): boolean => kind !== 'next' && kind !== 'request';
  const earliest = ends(track.marbles[index]) ? track.marbles.flatMap((each) => (ends(each) ? [] : each.time)) : [];
  const time = Math.min(Math.max(Math.round(wanted / STEP) * STEP, 0, ...earliest), SPAN);
  const marbles = track.marbles.map((marble, at) =>
    at === index || (ends(marble) && marble.time < time) ? { ...marble, time } : marble,
  );
  return { ...track, marbles };
}
