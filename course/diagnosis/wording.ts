// Rewords failures that were written for the author of a test, for someone who can change only the answer.
import type { VerificationReport } from '../../reactor/testing/report.ts';
import { describeEvent } from './timeline.ts';

/** A longer message has its repetitions taken out, since the timeline shows the same values. */
const LONG_MESSAGE = 200;

/** How `expect` prints a value that it has cut short. */
export const ABBREVIATED = /…|Array\(\d+\)|Object \(/;

/** `expect` names the actual value first, which reads as the opposite of what happened. */
export function rewordEquality(message: string): string {
  return message
    .replace(/(?<=[ [])\+0\b/g, '0')
    .replace(
      /\bexpected (.*) to (?:be (.*) \/\/ Object\.is equality|deeply equal (.*))/,
      (whole, actual, same, equal) =>
        ABBREVIATED.test(whole) ? 'not as expected' : `expected ${same ?? equal}, but got ${actual}`,
    );
}

/** Rewords the failure of a suite's own script. One that the learner wrote begins otherwise, and stays as it is. */
export function rewordVerification(message: string, report: VerificationReport): string {
  const awaited = report.expected[report.partsAt.expected];
  if (awaited && message.startsWith('VerifySubscriber timed out')) {
    return [`Expected ${describeEvent(awaited)}, but nothing more came.`, ...stallCauses(message)].join('\n');
  }
  if (message.length <= LONG_MESSAGE) return message;
  return message
    .replace(/^expectation "expectNext\(.*\)" failed \(expected/s, 'expectation "expectNext(…)" failed (expected')
    .replace(/^(expectation "expectNextSequence" .*); iterable: .*\)$/s, '$1)');
}

/** What a stall says of the publisher, without the advice on changing the script. */
function stallCauses(message: string): string[] {
  return message
    .split('\n')
    .slice(1)
    .filter((line) => !/^(The publisher never ended|There is no demand outstanding)/.test(line))
    .map((line) => line.replace(/^A virtual task (is still due in [^,]*),.*/, 'A timer $1.'));
}
