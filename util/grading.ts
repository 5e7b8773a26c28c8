// For exercises in which the learner writes the verification. It is graded by running it.
import { Exceptions } from '../reactor/index.ts';
import { AssertionError } from '../reactor/testing/report.ts';
import { NotStartedError } from './todo.ts';

async function failureOf(verification: () => unknown): Promise<Error | undefined> {
  try {
    await verification();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof NotStartedError) throw thrown;
    return Exceptions.propagate(thrown);
  }
}

/** Runs a learner's verification of a correct publisher, described by `what`. Fails if the verification does. */
export async function mustAccept(what: string, verification: () => unknown): Promise<void> {
  const failure = await failureOf(verification);
  if (!failure) return;
  const report = failure instanceof AssertionError ? failure.report : undefined;
  throw new AssertionError(`Your verification rejects ${what}, which is correct:\n${failure.message}`, report);
}

/** Runs a learner's verification of a broken publisher, described by `what`. Returns its failure; fails if it passes. */
export async function mustReject(what: string, verification: () => unknown): Promise<Error> {
  const failure = await failureOf(verification);
  if (failure) return failure;
  throw new AssertionError(`Your verification accepts ${what}, which is broken.`);
}
