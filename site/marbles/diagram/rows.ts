// Chooses the rows of a diagram. A run may have hundreds of lanes, and a reader can follow about a dozen.
import { endsLane, type Lane, type Trace, type TracedSignal } from '../trace.ts';

/** Above this, a chain that feeds an operator from the side shrinks to its last stage. */
const COMFORTABLE_ROWS = 9;
const MOST_ROWS = 16;
const MOST_SIGNALS = 240;

/** A line of the diagram. Subscriptions that follow one another, as after `retry`, share one. */
export interface Row {
  readonly label: string;
  readonly role: Lane['role'];
  readonly consumer?: Row;
  readonly feeders: Row[];
  readonly lanes: Lane[];
}

export interface RowSignal extends TracedSignal {
  readonly row: Row;
}

export interface Outline {
  /** From top to bottom: each row comes below those that feed it. */
  readonly rows: readonly Row[];
  readonly signals: readonly RowSignal[];
  /** What was left out, in sentences. */
  readonly omissions: readonly string[];
}

export function outlineOf(trace: Trace): Outline {
  const all = assignRows(trace, (lane) => isRepeatedInner(trace, lane));
  const assigned = new Set(all.values()).size > COMFORTABLE_ROWS ? assignRows(trace, () => true) : all;
  const placed = trace.signals.flatMap((signal) => {
    const row = assigned.get(signal.lane);
    return row ? [{ ...signal, row }] : [];
  });

  const early = placed.slice(0, MOST_SIGNALS);
  const used = [...new Set(early.map(({ row }) => row))];
  const kept = new Set(used.toSorted((one, other) => sideSteps(one) - sideSteps(other)).slice(0, MOST_ROWS));
  const omissions = [
    ...(trace.capped || placed.length > early.length ? ['The run goes on: only its first signals are drawn.'] : []),
    ...(used.length > kept.size ? [`Only ${kept.size} of its ${used.length} lanes are drawn.`] : []),
  ];
  const rows = used.filter(({ consumer }) => !consumer).flatMap(withFeeders);
  return { rows: rows.filter((row) => kept.has(row)), signals: early.filter(({ row }) => kept.has(row)), omissions };
}

/** The row of each lane, by its index. A side chain that `folds` is drawn as its last stage, under its whole text. */
function assignRows({ lanes, signals }: Trace, folds: (lane: Lane) => boolean): Map<number, Row> {
  const rows = new Map<number, Row>();
  const folded = new Set<number>();
  const busy = new Set<Row>();
  for (const { lane: index, kind } of signals) {
    if (endsLane(kind)) busy.delete(rows.get(index) as Row);
    if (kind !== 'subscribe') continue;
    const lane = lanes[index];
    const consumer = lane.consumer === undefined ? undefined : rows.get(lane.consumer);
    if (lane.consumer !== undefined && (!consumer || folded.has(lane.consumer))) continue;

    const chain = consumer && lane.role !== 'main' && folds(lane) ? chainEndingAt(index, lanes) : [lane];
    const isFolded = chain.length > 1 && chain[0].role !== 'emitted';
    if (isFolded) folded.add(index);
    const label = isFolded ? chain.reduce((text, stage) => stage.alias ?? text + stage.label, '') : lane.label;
    let row = consumer?.feeders.find((feeder) => feeder.label === label && !busy.has(feeder));
    if (!row) {
      row = { label, role: lane.role, consumer, feeders: [], lanes: [] };
      consumer?.feeders.push(row);
    }
    row.lanes.push(lane);
    rows.set(index, row);
    busy.add(row);
  }
  return rows;
}

function isRepeatedInner({ lanes }: Trace, lane: Lane): boolean {
  return lane.role === 'inner' && lanes.some((other) => other !== lane && other.label === lane.label);
}

function chainEndingAt(index: number, lanes: readonly Lane[]): Lane[] {
  const above = lanes.findIndex(({ consumer, role }) => consumer === index && (role === 'main' || role === 'emitted'));
  return above < 0 ? [lanes[index]] : [...chainEndingAt(above, lanes), lanes[index]];
}

/** How far a row is from the main chain of its subscriber. */
function sideSteps({ consumer, role }: Row): number {
  return consumer ? sideSteps(consumer) + (role === 'main' ? 0 : 1) : 0;
}

function withFeeders(row: Row): Row[] {
  const mainFirst = row.feeders.toSorted((one, other) => Number(other.role === 'main') - Number(one.role === 'main'));
  return [...mainFirst.flatMap(withFeeders), row];
}
