// What a checker and its sandbox say to each other.
import type { Failure, Outline, Trial, Verdict } from './verdict.ts';

/** How often a busy sandbox shows that its event loop still turns. */
export const HEARTBEAT_MILLIS = 250;

export interface Request {
  readonly type: 'judge' | 'outline';
  readonly trial: Trial;
}

/** The last word on a request. */
export type Outcome =
  | { readonly type: 'verdict'; readonly verdict: Verdict }
  | { readonly type: 'outline'; readonly outline: Outline }
  | { readonly type: 'failure'; readonly failure: Failure };

export type Reply = Outcome | { readonly type: 'heartbeat' } | { readonly type: 'test'; readonly name: string };
