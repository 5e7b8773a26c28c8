// The names that the editor offers after a dot. section.ts lists them, and completion.ts chooses among them.
import type { Completion } from '@codemirror/autocomplete';

export const MEMBERS_FILE = 'assets/members.json';

export interface Members {
  /** By what they are called on: `Flux`, `Duration`, `Sinks.EmitResult`. */
  readonly statics: Readonly<Record<string, readonly Completion[]>>;
  /** The methods of a Flux or a Mono. */
  readonly operators: readonly Completion[];
}

/**
 * What may follow `receiver` and a dot. Types are not known, so any variable or call may be a Flux or a Mono, unless
 * its chain starts at another class.
 */
export function membersAfter(receiver: string, { statics, operators }: Members): readonly Completion[] {
  if (Object.hasOwn(statics, receiver)) return statics[receiver];
  const mayBePublisher = /^(Flux\b|Mono\b|(?!(console|faker)\b)[a-z_$(])|\.(asFlux|asMono|flux|mono)\(\)/;
  return mayBePublisher.test(receiver) ? operators : [];
}
