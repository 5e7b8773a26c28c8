import type { Context } from '../core/context.ts';
import type { Source } from '../core/source.ts';
import type { EmitResult } from './emit-result.ts';

/** The engine of a sink: a source that is fed by hand. A value that it refuses is left to the caller. */
export interface Emitter<T> extends Source<T> {
  tryEmitNext(value: T): EmitResult;
  tryEmitError(error: Error): EmitResult;
  tryEmitComplete(): EmitResult;
  currentSubscriberCount(): number;
  /** The context of the longest-standing subscriber. */
  currentContext(): Context;
}
