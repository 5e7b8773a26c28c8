import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A pipeline to run: one expression that is valid TypeScript and, with `=>` as `->`, valid Java. */
export interface Question {
  readonly id: string;
  /** What the subscriber does: requests and `cancel`, each at a time; or `each`, one request for each value. */
  readonly plan: string;
  readonly pipeline: string;
}

/** What happened, by channel. An event is `what@milliseconds`, and `*3` repeats it. */
export interface Observation {
  /** What the subscriber (`out`), other subscribers and `note` calls saw. */
  readonly signals: Record<string, string>;
  /** What each scripted source saw: subscriptions, requests and the cancel. */
  readonly demand: Record<string, string>;
}

/** A question with Reactor's answer. */
export type Case = Question & Observation;

const RECORDINGS = join(import.meta.dirname, 'recordings');

/** The files of recordings that are kept with the project. */
export function recordingFiles(): string[] {
  return readdirSync(RECORDINGS).map((name) => join(RECORDINGS, name));
}

/** Reads a file with one JSON object on each line. */
export function readLines<T extends Question>(file: string): T[] {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line) as T);
}
