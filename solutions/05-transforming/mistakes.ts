import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const tidy = (tag: string): string => tag.trim().toLowerCase();

function differsFromPrevious(): (report: { open: boolean }) => boolean {
  let previous: boolean | undefined;
  return ({ open }) => {
    const changed = open !== previous;
    previous = open;
    return changed;
  };
}

export const mistakes: Mistakes<typeof answers> = {
  withinBudget: [
    {
      explanation: 'The first expensive price ends the sequence, so the affordable ones after it are lost.',
      answer: (prices, budget) => prices.takeWhile((price) => price <= budget),
    },
    {
      explanation: 'A price that equals the budget is dropped, but it is no higher than the budget.',
      answer: (prices, budget) => prices.filter((price) => price < budget),
    },
  ],
  mailingList: [
    {
      explanation:
        'The missing address still comes out of `map`, which fails on the spot. Nothing below it gets the chance to drop the value.',
      answer: (customers) => customers.map((customer) => customer.email!).filter((email) => Boolean(email)),
    },
    {
      explanation: 'A stand-in is emitted for each missing address. Those customers should produce no value at all.',
      answer: (customers) => customers.map((customer) => customer.email ?? ''),
    },
    {
      explanation: 'An address can be missing in two ways, `undefined` and `null`, and only the first is passed over.',
      answer: (customers) => customers.filter(({ email }) => email !== undefined).map(({ email }) => email!),
    },
  ],
  parcelJourney: [
    {
      explanation: 'The sequence ends at the right place, but the value that ends it is dropped.',
      answer: (statuses) =>
        statuses.skipUntil((status) => status === 'shipped').takeWhile((status) => status !== 'delivered'),
    },
    {
      explanation:
        'The sequence stops after its first value. The test of `takeUntil` says when to stop, not when to go on.',
      answer: (statuses) =>
        statuses.skipUntil((status) => status === 'shipped').takeUntil((status) => status !== 'delivered'),
    },
    {
      explanation:
        'A `delivered` that comes before `shipped` ends the sequence. The end should be looked for only once the start has been found.',
      answer: (statuses) =>
        statuses.takeUntil((status) => status === 'delivered').skipUntil((status) => status === 'shipped'),
    },
  ],
  doorChanges: [
    {
      explanation: 'Nothing is dropped. Whole reports are being compared, and no two of them are the same object.',
      answer: (reports) => reports.distinctUntilChanged(),
    },
    {
      explanation: 'Each state gets through only once, ever. A door that returns to an earlier state has changed too.',
      answer: (reports) => reports.distinct((report) => report.open),
    },
    {
      explanation:
        'The previous state lives in a variable made during assembly, so a second subscriber inherits it from the first.',
      answer: (reports) => reports.filter(differsFromPrevious()),
    },
  ],
  leaderboardPage: [
    {
      explanation: 'The ranks start again on every page: the numbering sees only the players that were not skipped.',
      answer: (players, page, size) =>
        players
          .skip((page - 1) * size)
          .take(size)
          .index((position, name) => `${position + 1}. ${name}`),
    },
    {
      explanation: 'Later pages are empty. The sequence is cut to one page first, and then that page is skipped.',
      answer: (players, page, size) =>
        players
          .index((position, name) => `${position + 1}. ${name}`)
          .take(size)
          .skip((page - 1) * size),
    },
    {
      explanation: 'Every rank is one too low. Positions count from 0, and ranks from 1.',
      answer: (players, page, size) =>
        players
          .index((position, name) => `${position}. ${name}`)
          .skip((page - 1) * size)
          .take(size),
    },
  ],
  runningBalance: [
    {
      explanation: 'Only the final balance is emitted, on completion. The subscriber should see each one on the way.',
      answer: (opening, movements) => movements.reduce(opening, (balance, movement) => balance + movement).flux(),
    },
    {
      explanation: 'The opening balance itself is never emitted: the first value already includes a movement.',
      answer: (opening, movements) => movements.scan((sum, movement) => sum + movement).map((sum) => opening + sum),
    },
  ],
  lastGoodBuild: [
    {
      explanation: 'This gives the first build that passed. The last one is known only when the source completes.',
      answer: (builds) =>
        builds
          .filter((build) => build.passed)
          .map((build) => build.id)
          .next(),
    },
    {
      explanation: 'The error is gone, but a made-up id takes its place. With no good build there should be no value.',
      answer: (builds) =>
        builds
          .filter((build) => build.passed)
          .map((build) => build.id)
          .last(-1),
    },
    {
      explanation: 'Only the very last build is looked at, so a good one before a failure is missed.',
      answer: (builds) =>
        builds
          .takeLast(1)
          .filter((build) => build.passed)
          .map((build) => build.id)
          .next(),
    },
  ],
  voteTally: [
    {
      explanation:
        'One Map is made during assembly and changed by every subscriber, so the second count includes the first.',
      answer: (votes) =>
        votes.reduce(new Map<string, number>(), (tally, name) => tally.set(name, (tally.get(name) ?? 0) + 1)),
    },
    {
      explanation: "Everyone has one vote. A later vote replaces the candidate's entry instead of adding to it.",
      answer: (votes) =>
        votes.collectMap(
          (name) => name,
          () => 1,
        ),
    },
  ],
  meterReadings: [
    {
      explanation: 'A bad line is dropped in silence, like a comment. It should end the sequence with an error.',
      answer: (lines) =>
        lines
          .takeWhile((line) => line !== 'END')
          .filter((line) => /^\d+$/.test(line))
          .map(Number),
    },
    {
      explanation:
        'The line `END` is only passed over, and the reading goes on after it. Sending nothing does not end a sequence.',
      answer: (lines) =>
        lines.handle<number>((line, sink) => {
          if (line === 'END' || line.startsWith('#')) return;
          if (/^\d+$/.test(line)) sink.next(Number(line));
          else sink.error(new Error(`Bad line: ${line}`));
        }),
    },
  ],
  tidyTags: [
    {
      explanation: 'Repeats are looked for before the tags are tidied, so two spellings of one tag both get through.',
      answer: (limit) => (input) =>
        input
          .ofType(String)
          .distinct()
          .map(tidy)
          .filter((tag) => tag !== '')
          .take(limit),
    },
    {
      explanation: 'The limit counts values that are dropped further down, so too few tags come out.',
      answer: (limit) => (input) =>
        input
          .ofType(String)
          .take(limit)
          .map(tidy)
          .filter((tag) => tag !== '')
          .distinct(),
    },
    {
      explanation: 'A value that is no string fails the sequence. It should just be left out.',
      answer: (limit) => (input) =>
        input
          .cast(String)
          .map(tidy)
          .filter((tag) => tag !== '')
          .distinct()
          .take(limit),
    },
  ],
};
