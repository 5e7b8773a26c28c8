import { formatValue } from '../../core/format.ts';
import { Queue } from '../../core/queue.ts';
import type { TimelineEvent, VerificationReport } from '../report.ts';
import { formatDemand } from '../script/actions.ts';
import type { Script } from '../script/script.ts';

const MOST_KEPT = 200;

interface Happening {
  readonly kind: TimelineEvent['kind'];
  readonly value: unknown;
  readonly time: number | undefined;
}

/** A place in a script: a step, and how many values that step has taken. */
export interface Place {
  readonly step: number;
  readonly taken: number;
}

/** The latest events of a verification. They are turned into text only if it fails. */
export class Timeline {
  /** How many events there have been. */
  length = 0;
  private readonly latest = new Queue<Happening>();

  /** @param elapsed Gives the virtual time since subscription. Absent in real time. */
  constructor(
    private readonly script: Script,
    private readonly elapsed: (() => number) | undefined,
  ) {}

  /** Returns the event's index. */
  add(kind: TimelineEvent['kind'], value?: unknown): number {
    if (this.latest.size === MOST_KEPT) this.latest.poll();
    const happening = { kind, value, time: this.elapsed?.() };
    this.latest.offer(happening);
    if (this.script.logged) console.log(`[DEBUG] ${this.script.titled(`${kind}(${this.labelOf(happening)})`)}`);
    return this.length++;
  }

  /** @param index The event at which things went wrong, or `length` if the trouble is that none came. */
  report(place: Place, index: number): VerificationReport {
    const happenings = this.latest.takeAll();
    for (const happening of happenings) this.latest.offer(happening);
    const omitted = this.length - happenings.length;
    const marks = this.script.draw(this.elapsed !== undefined);
    const within = Math.min(place.taken, Math.max(0, (marks[place.step]?.length ?? 0) - 1));
    return {
      expected: marks.flat(),
      actual: happenings.map((happening) => {
        const { kind, time } = happening;
        return { kind, label: this.labelOf(happening), ...(time !== undefined && { time }) };
      }),
      omitted,
      partsAt: { expected: marks.slice(0, place.step).flat().length + within, actual: Math.max(0, index - omitted) },
    };
  }

  private labelOf({ kind, value }: Happening): string {
    if (kind === 'request') return formatDemand(value as number);
    if (kind === 'next') return this.script.print.value(value);
    return kind === 'error' ? formatValue(value) : '';
  }
}
