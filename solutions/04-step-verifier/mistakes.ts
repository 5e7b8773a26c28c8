import { StepVerifier } from 'fluxlings/testing';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const { create } = StepVerifier;

export const mistakes: Mistakes<typeof answers> = {
  verifyCountdown: [
    {
      explanation: 'Counting the values says nothing about what they are.',
      answer: (countdown) => create(countdown).expectNextCount(3).verifyComplete(),
    },
    {
      explanation: 'The script walks away after the 1, so it never sees what the countdown does next.',
      answer: (countdown) => create(countdown).expectNext(3, 2, 1).thenCancel().verify(),
    },
  ],
  verifyGreeting: [
    {
      explanation: 'The script runs now, but your function returns without waiting for the verdict.',
      answer: async (greeting) => void create(greeting).expectNext('Hello').verifyComplete(),
    },
    {
      explanation: 'A script is no promise. Waiting for it does not make it run.',
      answer: async (greeting) => void (await (create(greeting).expectNext('Hello') as unknown)),
    },
  ],
  verifyPlaylist: [
    {
      explanation: 'This expects a single value that is the whole list, but the songs come one by one.',
      answer: (player, songs) =>
        create(player)
          .expectNext(songs as never)
          .verifyComplete(),
    },
    {
      explanation: 'The right number of songs can still be the wrong songs, or in the wrong order.',
      answer: (player, songs) => create(player).expectNextCount(songs.length).verifyComplete(),
    },
  ],
  verifyExport: [
    {
      explanation: 'Passing over everything up to the last line lets any number of rows through.',
      answer: (lines) =>
        create(lines)
          .expectNext('BEGIN')
          .thenConsumeWhile((line) => line !== 'END')
          .expectNext('END')
          .verifyComplete(),
    },
    {
      explanation: 'The total is right, but the first and last lines are counted without being looked at.',
      answer: (lines, rows) =>
        create(lines)
          .expectNextCount(rows + 2)
          .verifyComplete(),
    },
  ],
  verifyReceipt: [
    {
      explanation: 'That step ignores what its callback returns. A false goes unnoticed: only a throw would fail it.',
      answer: (receipt, total) =>
        create(receipt)
          .assertNext((actual) => actual.id.startsWith('R-') && actual.total === total)
          .verifyComplete(),
    },
    {
      explanation: 'Each step takes a value of its own, so two steps expect two receipts.',
      answer: (receipt, total) =>
        create(receipt)
          .expectNextMatches((actual) => actual.id.startsWith('R-'))
          .expectNextMatches((actual) => actual.total === total)
          .verifyComplete(),
    },
  ],
  verifyUpload: [
    {
      explanation: 'Passing over values never fails, so nothing here insists that 100 is reached, or only once.',
      answer: (progress) =>
        create(progress)
          .thenConsumeWhile((percent) => percent <= 100)
          .verifyComplete(),
    },
    {
      explanation: 'The 100 satisfies your predicate too, so it is used up before the step that expects it.',
      answer: (progress) =>
        create(progress)
          .thenConsumeWhile((percent) => percent <= 100)
          .expectNext(100)
          .verifyComplete(),
    },
  ],
  verifySerials: [
    {
      explanation: 'The expected value is worked out while the script is being listed, before the first has arrived.',
      answer: (serials) => {
        let first = 0;
        return create(serials)
          .consumeNextWith((serial) => (first = serial))
          .expectNext(first + 1)
          .thenCancel()
          .verify();
      },
    },
    {
      explanation: 'The machine never completes, so a script that expects it to meets a third number instead.',
      answer: (serials) => {
        let first = 0;
        return create(serials)
          .consumeNextWith((serial) => (first = serial))
          .expectNextMatches((serial) => serial === first + 1)
          .verifyComplete();
      },
    },
  ],
  verifyWithdrawal: [
    {
      explanation: 'The class of the error is checked, but its message is not.',
      answer: (withdrawal) => create(withdrawal).expectNext('checking').verifyError(RangeError),
    },
    {
      explanation: 'That ending compares the whole message, and only a part of this one is known.',
      answer: (withdrawal) => create(withdrawal).expectNext('checking').verifyErrorMessage('limit'),
    },
    {
      explanation: 'That ending ignores what its callback returns, so every error satisfies it.',
      answer: (withdrawal) =>
        create(withdrawal)
          .expectNext('checking')
          .verifyErrorSatisfies((error) => error instanceof RangeError && error.message.includes('limit')),
    },
  ],
  verifyDoor: [
    {
      explanation: 'A name belongs to the step before it, not to the one after.',
      answer: (door) =>
        create(door).as('unlocks first').expectNext('unlocked').as('then opens').expectNext('open').verifyComplete(),
    },
    {
      explanation: 'The script checks the right values, but a step with no name of its own is reported by its code.',
      answer: (door) => create(door).expectNext('unlocked', 'open').verifyComplete(),
    },
  ],
};
