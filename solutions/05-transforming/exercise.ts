import type { Flux, Mono } from 'fluxlings';

/** 5.1 `filter` judges every price, so a cheap one after an expensive one still gets through. */
export function withinBudget(prices: Flux<number>, budget: number): Flux<number> {
  return prices.filter((price) => price <= budget);
}

/** 5.2 `mapNotNull` drops a missing result before it can become a value. */
export function mailingList(customers: Flux<{ name: string; email?: string | null }>): Flux<string> {
  return customers.mapNotNull((customer) => customer.email);
}

/** 5.3 Both `…Until` operators emit the value that meets their test. */
export function parcelJourney(statuses: Flux<string>): Flux<string> {
  return statuses.skipUntil((status) => status === 'shipped').takeUntil((status) => status === 'delivered');
}

/** 5.4 Every report is a new object, so the comparison needs a key. */
export function doorChanges(reports: Flux<{ time: number; open: boolean }>): Flux<{ time: number; open: boolean }> {
  return reports.distinctUntilChanged((report) => report.open);
}

/** 5.5 Numbering comes first, so that the skipped players are counted too. */
export function leaderboardPage(players: Flux<string>, page: number, size: number): Flux<string> {
  return players
    .index((position, name) => `${position + 1}. ${name}`)
    .skip((page - 1) * size)
    .take(size);
}

/** 5.6 `scan` emits its seed first, and keeps a total for each subscriber. */
export function runningBalance(opening: number, movements: Flux<number>): Flux<number> {
  return movements.scan(opening, (balance, movement) => balance + movement);
}

/** 5.7 Unlike `last`, both `takeLast` and `next` let an empty source stay empty. */
export function lastGoodBuild(builds: Flux<{ id: number; passed: boolean }>): Mono<number> {
  return builds
    .filter((build) => build.passed)
    .map((build) => build.id)
    .takeLast(1)
    .next();
}

/** 5.8 `collect` makes a new Map for each subscriber, so it is safe to change. */
export function voteTally(votes: Flux<string>): Mono<Map<string, number>> {
  return votes.collect(
    () => new Map<string, number>(),
    (tally, name) => tally.set(name, (tally.get(name) ?? 0) + 1),
  );
}

/** 5.9 `handle` keeps the four outcomes in one place. A comment is dropped by sending nothing. */
export function meterReadings(lines: Flux<string>): Flux<number> {
  return lines.handle<number>((line, sink) => {
    if (line === 'END') sink.complete();
    else if (/^\d+$/.test(line)) sink.next(Number(line));
    else if (!line.startsWith('#')) sink.error(new Error(`Bad line: ${line}`));
  });
}

/** 5.10 `distinct` sees tidied tags, and `take` counts only those that survive. */
export function tidyTags(limit: number): (input: Flux<unknown>) => Flux<string> {
  return (input) =>
    input
      .ofType(String)
      .map((tag) => tag.trim().toLowerCase())
      .filter((tag) => tag !== '')
      .distinct()
      .take(limit);
}
