// How scenarios are written down. In a track each character is 100 ms: `-` is nothing, `|` the completion, `#` an error
// and anything else a value. In the subscriber's, a digit is a request, `*` an unbounded one and `x` a cancel.
import type { Kind, Marble, Scenario, Track } from '../scenario.ts';

export interface Tracks {
  readonly source?: string;
  readonly other?: string;
  readonly subscriber?: string;
}

/** The pipeline, alone or with the tracks in which it departs from the usual ones. */
export type Sketch = string | readonly [code: string, tracks: Tracks];
export type Sketches = Readonly<Record<string, Sketch>>;

const USUAL: Readonly<Record<Kind, Required<Tracks>>> = {
  Flux: { source: '-1-2-3-4-|', other: '--a-b---|', subscriber: '2-*' },
  Mono: { source: '---1', other: '------a', subscriber: '*' },
};
const SYMBOLS: Readonly<Record<string, Marble['kind']>> = { '|': 'complete', '#': 'error' };

/** `$` in the code stands for the class. A track with one character besides `-` is a Mono on a Mono's page. */
export function scenarioOf(sketch: Sketch, kind: Kind): Scenario {
  const [code, given] = typeof sketch === 'string' ? [sketch, {}] : sketch;
  const { subscriber, ...sources } = { ...USUAL[kind], ...given };
  const tracks = Object.entries(sources)
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(code))
    .map(([name, line]): Track => {
      const marbles = marblesIn(line, (text) => ({ kind: SYMBOLS[text] ?? 'next', text: SYMBOLS[text] ? '' : text }));
      return { name, kind: marbles.length === 1 ? kind : 'Flux', marbles };
    });
  const demands = marblesIn(subscriber, (text) =>
    text === 'x' ? { kind: 'cancel', text: '' } : { kind: 'request', text: text === '*' ? '∞' : text },
  );
  return {
    code: code.replaceAll('$.', `${kind}.`),
    tracks: [...tracks, { name: 'subscriber', kind: 'Subscriber', marbles: demands }],
  };
}

function marblesIn(line: string, read: (character: string) => Omit<Marble, 'time'>): Marble[] {
  return [...line].flatMap((character, index) => (character === '-' ? [] : { ...read(character), time: index * 100 }));
}

/** Pipelines whose subscriber asks for everything at once, since they give one value or ignore demand. */
export function unbounded(sketches: Sketches): Sketches {
  return Object.fromEntries(
    Object.entries(sketches).map(([name, sketch]) => {
      const [code, tracks] = typeof sketch === 'string' ? [sketch, {}] : sketch;
      return [name, [code, { subscriber: '*', ...tracks }]];
    }),
  );
}

/** A pipeline that a second subscriber joins at `millis`. */
export function joinedLate(pipeline: string, millis: number): string {
  return `const shared = ${pipeline};\nsetTimeout(() => shared.subscribe(), ${millis});\nshared`;
}
