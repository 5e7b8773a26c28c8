// Ten times the elements should take ten times as long.
import { Duration, Flux, Mono, Sinks } from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';
import { programs, sum, throughSink } from './contenders/fluxlings.ts';
import { programs as loop } from './contenders/loop.ts';
import { medians } from './timing.ts';
import { MAIN_WORKLOADS, type MainProgram, type Program } from './workloads.ts';

/** Milliseconds at one size, and at ten times that size. */
export type Step = readonly [small: number, large: number];

export interface Growth {
  readonly title: string;
  readonly size: number;
  /** From a tenth of the size up to it. */
  readonly below: Step;
  /** From the size up to ten times as much. */
  readonly above: Step;
}

/** The runs of the lower step are brief, so one pause of the machine spoils more of them. */
const SAMPLES_BELOW = 21;

interface Subject {
  readonly title: string;
  readonly size: number;
  readonly program: Program;
  readonly referee: Program;
}

/** A subject that passes on each of the numbers below `size` once. */
function summing(title: string, program: Program, size = 1_000_000): Subject {
  return { title, size, program, referee: loop.singles };
}

function replayLate(size: number): number {
  const replayed = Flux.range(0, size).replay();
  replayed.connect();
  return sum(replayed);
}

function readSinkLate(size: number): number {
  const sink = Sinks.many().unicast().onBackpressureBuffer<number>();
  for (let value = 0; value < size; value++) sink.tryEmitNext(value);
  sink.tryEmitComplete();
  return sum(sink.asFlux());
}

/** A different place below `size` for each value. */
const scattered = (value: number, size: number): number => (value * 7919) % size;

/** Every timer is pending before the first fires, and they are due in a scattered order. */
async function fireTimers(size: number): Promise<number> {
  const scheduler = VirtualTimeScheduler.create();
  let total = 0;
  for (let value = 0; value < size; value++) {
    Mono.delay(Duration.ofMillis(1 + scattered(value, size)), scheduler).subscribe(() => (total += value));
  }
  await scheduler.advanceTimeBy(Duration.ofMillis(size));
  scheduler.dispose();
  return total;
}

class Handle {
  cancelled = false;

  constructor(readonly task: () => void) {}
}

/** What the machine makes of that work with no library: a handle for each callback, stored ready in its place. */
function fireByHand(size: number): Promise<number> {
  const handles = new Array<Handle>(size);
  let total = 0;
  for (let value = 0; value < size; value++) {
    handles[scattered(value, size)] = new Handle(() => (total += value));
  }
  return new Promise((resolve) => {
    const step = (): void => {
      const handle = handles.pop();
      if (!handle) return resolve(total);
      setImmediate(step);
      if (!handle.cancelled) handle.task();
    };
    step();
  });
}

const SUBJECTS: Subject[] = [
  ...MAIN_WORKLOADS.filter(({ id }) => !id.endsWith('-small')).map(({ title, size, program }) => ({
    title,
    size,
    program: programs[program],
    referee: loop[program as MainProgram],
  })),
  summing('groupBy', programs.groupBy),
  summing('window', (size) =>
    sum(
      Flux.range(0, size)
        .window(100)
        .concatMap((window) => window),
    ),
  ),
  summing('buffer', (size) =>
    sum(
      Flux.range(0, size)
        .buffer(100)
        .flatMapIterable((batch) => batch),
    ),
  ),
  summing('replay, read afterwards', replayLate),
  summing('unicast sink, read afterwards', readSinkLate),
  summing('multicast sink', (size) => throughSink(Sinks.many().multicast().onBackpressureBuffer(), size)),
  summing('replay sink', (size) => throughSink(Sinks.many().replay().all(), size)),
  summing('pending virtual timers', fireTimers, 100_000),
  summing('the same with no library', fireByHand, 100_000),
];

/** Runs a program ten times over, and adds up the results. */
function tenTimes(program: Program): Program {
  return async (size) => {
    let total = 0;
    for (let run = 0; run < 10; run++) total += await program(size);
    return total;
  };
}

/** Ten small runs are timed together. A single one would often miss the pauses that a large run cannot avoid. */
async function stepUpTo(size: number, { title, program, referee }: Subject, samples?: number): Promise<Step> {
  const entrants = [
    { name: title, program: tenTimes(program), size: size / 10, expected: await tenTimes(referee)(size / 10) },
    { name: title, program, size, expected: await referee(size) },
  ];
  const [tenSmall, large] = await medians(entrants, samples);
  return [tenSmall / 10, large];
}

export async function measureGrowth(): Promise<Growth[]> {
  const rows: Growth[] = [];
  for (const subject of SUBJECTS) {
    const { title, size } = subject;
    const below = await stepUpTo(size, subject, SAMPLES_BELOW);
    rows.push({ title, size, below, above: await stepUpTo(size * 10, subject) });
  }
  return rows;
}
