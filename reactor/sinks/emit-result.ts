/** What became of an attempt to emit into a sink. */
export const EmitResult = {
  /** The signal was delivered, or kept for delivery. */
  OK: 'OK',
  /** The sink has already completed or failed. */
  FAIL_TERMINATED: 'FAIL_TERMINATED',
  /** There was neither demand nor room for the value. */
  FAIL_OVERFLOW: 'FAIL_OVERFLOW',
  /** The subscribers have left, and the sink takes no new ones. */
  FAIL_CANCELLED: 'FAIL_CANCELLED',
  /** Two threads emitted at once. This can happen only on the JVM. */
  FAIL_NON_SERIALIZED: 'FAIL_NON_SERIALIZED',
  /** Nobody is subscribed, and there is no room to keep the value. */
  FAIL_ZERO_SUBSCRIBER: 'FAIL_ZERO_SUBSCRIBER',
} as const;
/** One of the values of {@link EmitResult}. */
export type EmitResult = (typeof EmitResult)[keyof typeof EmitResult];
