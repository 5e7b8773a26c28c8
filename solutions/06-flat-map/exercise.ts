import { Flux, type Mono } from 'fluxlings';

/** 6.1 `flatMap` subscribes to the Mono that `map` only passed along. */
export function storeDraft(draft: Mono<string>, save: (text: string) => Mono<number>): Mono<string> {
  return draft.flatMap((text) => save(text)).map(() => 'Saved');
}

/** 6.2 As an inner publisher, the charge shares the chain's error and cancellation. Its `map` can still see the id. */
export function chargeOrder(order: Mono<string>, charge: (order: string) => Mono<number>): Mono<string> {
  return order.flatMap((id) => charge(id).map((receipt) => `${id} paid, receipt ${receipt}`));
}

/** 6.3 `flatMapMany` goes from a Mono to a Flux, and `flatMapIterable` unpacks an array. */
export function itemsBought(
  customer: Mono<string>,
  ordersOf: (customer: string) => Flux<{ items: string[] }>,
): Flux<string> {
  return customer.flatMapMany((name) => ordersOf(name)).flatMapIterable((order) => order.items);
}

/** 6.4 The calls still overlap. Only their results wait for their turn. */
export function translateParagraphs(paragraphs: Flux<string>, translate: (text: string) => Mono<string>): Flux<string> {
  return paragraphs.flatMapSequential((text) => translate(text));
}

/** 6.5 `concatMap` subscribes to the next call only when the one before has ended. */
export function doubleOneAtATime(numbers: Flux<number>, double: (n: number) => Mono<number>): Flux<number> {
  return numbers.concatMap((n) => double(n));
}

/** 6.6 The concurrency limits the calls, and the operator puts their answers in order. */
export function doubleTwoAtATime(numbers: Flux<number>, double: (n: number) => Mono<number>): Flux<number> {
  return numbers.flatMapSequential((n) => double(n), 2);
}

/** 6.7 Each place in `flatMap` is a processor: it is free again as soon as its job ends, whatever the other is doing. */
export function runOnTwoProcessors<Job>(jobs: Flux<Job>, run: (job: Job) => Mono<string>): Flux<string> {
  return jobs.flatMap((job) => run(job), 2);
}

/** 6.8 An empty text has to reach `switchMap` to cancel the old search, so it is mapped to nothing, not filtered out. */
export function liveSuggestions(typed: Flux<string>, suggest: (text: string) => Flux<string>): Flux<string> {
  return typed.switchMap((text) => (text === '' ? Flux.empty() : suggest(text)));
}

/** 6.9 One subscription serves header and rows. With no header, `all` still carries the error or the completion. */
export function labelledRows(download: Flux<string>): Flux<string> {
  return download.switchOnFirst((first, all) => {
    const columns = first.get()?.split(',') ?? [];
    return all.skip(1).map((line) =>
      line
        .split(',')
        .map((cell, position) => `${columns[position]}=${cell}`)
        .join(' '),
    );
  });
}

/** 6.10 Each level has the operator for its own rule: `flatMap` across regions, `concatMap` within one. */
export function upgradeRegions(
  regions: Flux<{ name: string; servers: string[] }>,
  upgrade: (server: string) => Mono<string>,
): Flux<string> {
  return regions.flatMap((region) =>
    Flux.fromIterable(region.servers)
      .concatMap((server) => upgrade(server))
      .collectList()
      .map((versions) => `${region.name}: ${versions.join(', ')}`),
  );
}
