import { OverflowError } from '../../core/errors.ts';

/** What a full `onBackpressureBuffer` does with one more value. */
export const BufferOverflowStrategy = {
  /** Cancels the source, and fails once the buffer has been delivered. */
  ERROR: 'ERROR',
  /** Lets the new value go. */
  DROP_LATEST: 'DROP_LATEST',
  /** Lets the oldest value go, to make room. */
  DROP_OLDEST: 'DROP_OLDEST',
} as const;
/** One of the values of {@link BufferOverflowStrategy}. */
export type BufferOverflowStrategy = (typeof BufferOverflowStrategy)[keyof typeof BufferOverflowStrategy];

/** The error for a value that has neither demand nor room. */
export function overrun(): Error {
  return new OverflowError('The receiver is overrun by more signals than expected (bounded queue...)');
}
