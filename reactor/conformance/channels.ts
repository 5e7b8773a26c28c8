import { Boom } from './script.ts';

/** Prints a value as Harness.java does. */
export function show(value: unknown): string {
  if (value instanceof Error) return `#${value instanceof Boom ? value.message : value.name}`;
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(show).join(',')}]`;
  if (value instanceof Map) {
    const entries = [...value].map(([key, item]) => `${show(key)}=${show(item)}`);
    return `{${entries.sort().join(',')}}`;
  }
  return value === Infinity ? 'max' : String(value ?? null);
}

/** Timed events, kept by label. A run of equal ones is folded into `event*count`. */
export class Channels {
  private readonly runs = new Map<string, { event: string; count: number }[]>();

  constructor(private readonly now: () => number) {}

  open(label: string): { event: string; count: number }[] {
    if (!this.runs.has(label)) this.runs.set(label, []);
    return this.runs.get(label) ?? [];
  }

  add(label: string, value: unknown): void {
    const runs = this.open(label);
    const event = `${show(value)}@${this.now()}`;
    const latest = runs.at(-1);
    if (latest?.event === event) latest.count++;
    else runs.push({ event, count: 1 });
  }

  toRecord(): Record<string, string> {
    return Object.fromEntries(
      [...this.runs].map(([label, runs]) => [
        label,
        runs.map(({ event, count }) => (count > 1 ? `${event}*${count}` : event)).join(' '),
      ]),
    );
  }
}
