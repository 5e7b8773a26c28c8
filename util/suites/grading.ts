// For exercises in which the learner writes the verification. It is graded by running it.
import { Exceptions } from '../../reactor/index.ts';
import { AssertionError } from '../../reactor/testing/report.ts';
import { superviseVerifiers } from '../../reactor/testing/supervision.ts';
import { NotStartedError } from '../todo.ts';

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
  throw new AssertionError(`Your verification rejects ${what}, which is correct:\n${failure.message}`, report, {
    cause: failure,
  });
}

/** Runs a learner's verification of a broken publisher, described by `what`. Returns its failure; fails if it passes. */
export async function mustReject(what: string, verification: () => unknown): Promise<Error> {
  // A verification stops at its first failure, so the scripts that it had yet to await are no fault of the learner's.
  const supervision = superviseVerifiers();
  let looseEnds: string[];
  let failure: Error | undefined;
  try {
    failure = await failureOf(verification);
  } finally {
    looseEnds = supervision.finish();
  }
  if (failure) return failure;
  throw new AssertionError(looseEnds[0] ?? `Your verification accepts ${what}, which is broken.`);
}
