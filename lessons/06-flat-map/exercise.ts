import { Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 6.1 Fix the bug: it says `Saved`, but nothing is ever saved. */
export function storeDraft(draft: Mono<string>, save: (text: string) => Mono<number>): Mono<string> {
  return draft.map((text) => save(text)).map(() => 'Saved');
}

/** 6.2 Fix the bug: it reports the order as paid without waiting for the charge, and even if that fails. */
export function chargeOrder(order: Mono<string>, charge: (order: string) => Mono<number>): Mono<string> {
  return order.map((id) => {
    let receipt = 0;
    charge(id).subscribe(
      (number) => (receipt = number),
      () => {},
    );
    return `${id} paid, receipt ${receipt}`;
  });
}

/** 6.3 Emit each item of each of the customer's orders. */
export function itemsBought(
  customer: Mono<string>,
  ordersOf: (customer: string) => Flux<{ items: string[] }>,
): Flux<string> {
  return todo();
}

/** 6.4 Fix the bug: the paragraphs come out shuffled. The translations must still run at the same time. */
export function translateParagraphs(paragraphs: Flux<string>, translate: (text: string) => Mono<string>): Flux<string> {
  return paragraphs.flatMap((text) => translate(text));
}

/** 6.5 Fix the bug: the service can bear only one call at a time, but it gets them all at once. */
export function doubleOneAtATime(numbers: Flux<number>, double: (n: number) => Mono<number>): Flux<number> {
  return numbers.limitRate(1).flatMap((n) => double(n));
}

/** 6.6 Two calls at a time, with the answers in the order of the numbers. */
export function doubleTwoAtATime(numbers: Flux<number>, double: (n: number) => Mono<number>): Flux<number> {
  return todo();
}

/** 6.7 Run each job as soon as one of two processors is free, and emit its name the moment that it finishes. */
export function runOnTwoProcessors<Job>(jobs: Flux<Job>, run: (job: Job) => Mono<string>): Flux<string> {
  return todo();
}

/** 6.8 Emit suggestions for the latest text only. An empty text cancels the search, and starts none. */
export function liveSuggestions(typed: Flux<string>, suggest: (text: string) => Flux<string>): Flux<string> {
  return todo();
}

/** 6.9 After the header `name,city`, the line `Ann,Oslo` becomes `name=Ann city=Oslo`. Download only once. */
export function labelledRows(download: Flux<string>): Flux<string> {
  return todo();
}

/** 6.10 Regions side by side, their servers one at a time. Emit `<region>: <versions>` as each region is done. */
export function upgradeRegions(
  regions: Flux<{ name: string; servers: string[] }>,
  upgrade: (server: string) => Mono<string>,
): Flux<string> {
  return todo();
}
