/**
 * StepVerifier, virtual time, and publishers for tests to control and observe.
 *
 * @module fluxlings/testing
 */
export type { Assertions } from './assertions.ts';
export type { ContextExpectations } from './context-expectations.ts';
export type { FirstStep } from './first-step.ts';
export type { LastStep } from './last-step.ts';
export { StepVerifierOptions } from './options.ts';
export type { PendingAssertions } from './pending-assertions.ts';
export { PublisherProbe } from './publisher-probe.ts';
export { AssertionError, type TimelineEvent, type VerificationReport } from './report.ts';
export type { OperatorError } from './run/mishap-log.ts';
export type { Check, Inspect } from './script/callbacks.ts';
export { StepVerifier } from './step-verifier.ts';
export type { Step } from './step.ts';
export { TestPublisher } from './test-publisher.ts';
export type { Violation } from './test-source.ts';
export { ValueFormatters, type Extractor, type ToStringConverter } from './value-formatters.ts';
export type { Verifier } from './verifier.ts';
export { VirtualTimeScheduler } from './virtual-time-scheduler.ts';
