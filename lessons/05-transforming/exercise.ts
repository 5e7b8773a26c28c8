import { Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 5.1 Emit each price that is no higher than the budget. */
export function withinBudget(prices: Flux<number>, budget: number): Flux<number> {
  return todo();
}

/** 5.2 Fix the bug: customers with no email address should be passed over, but the first of them ends the list. */
export function mailingList(customers: Flux<{ name: string; email?: string | null }>): Flux<string> {
  return customers.map((customer) => customer.email!);
}

/** 5.3 Emit the statuses from the first `shipped` to `delivered`, both included, and stop there. */
export function parcelJourney(statuses: Flux<string>): Flux<string> {
  return todo();
}

/** 5.4 Emit the first report, and then each one whose `open` differs from that of the report before. */
export function doorChanges(reports: Flux<{ time: number; open: boolean }>): Flux<{ time: number; open: boolean }> {
  return todo();
}

/** 5.5 One page of lines such as `4. Ann`. Ranks and pages count from 1. */
export function leaderboardPage(players: Flux<string>, page: number, size: number): Flux<string> {
  return todo();
}

/** 5.6 Emit the opening balance, and then the balance after each movement. */
export function runningBalance(opening: number, movements: Flux<number>): Flux<number> {
  return todo();
}

/** 5.7 Fix the bug: when no build passed, this should complete empty, but it fails. */
export function lastGoodBuild(builds: Flux<{ id: number; passed: boolean }>): Mono<number> {
  return builds
    .filter((build) => build.passed)
    .map((build) => build.id)
    .last();
}

/** 5.8 When the votes end, emit how many each candidate got. */
export function voteTally(votes: Flux<string>): Mono<Map<string, number>> {
  return todo();
}

/** 5.9 Emit lines of digits as numbers, pass over `#` comments, stop at `END`, and fail on anything else. */
export function meterReadings(lines: Flux<string>): Flux<number> {
  return todo();
}

/** 5.10 An operator: strings only, trimmed, in lower case, no blanks, no repeats, and at most `limit` of them. */
export function tidyTags(limit: number): (input: Flux<unknown>) => Flux<string> {
  return todo();
}
