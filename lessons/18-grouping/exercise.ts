import { Duration, Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 18.1 When the sales have ended, one `[shop, total]` for each shop. */
export function takingsPerShop(sales: Flux<{ shop: string; amount: number }>): Flux<[string, number]> {
  return todo();
}

/** 18.2 For each payment, `[account, balance]` with that account's sum so far. */
export function runningBalances(payments: Flux<{ account: string; amount: number }>): Flux<[string, number]> {
  return todo();
}

/** 18.3 Fix the bug: this numbers each conversation's messages, but goes silent when there are many conversations. */
export function numberedMessages(messages: Flux<string>): Flux<[string, number]> {
  return messages
    .groupBy((id) => id)
    .flatMap((conversation) => conversation.index().map(([index, id]): [string, number] => [id, index + 1]));
}

/** 18.4 Fix the bug: each account should be paced by itself, but there is one transfer every 100 ms in all. */
export function pacedTransfers(
  transfers: Flux<{ id: string; account: { bank: number; number: number } }>,
): Flux<string> {
  return transfers
    .groupBy((transfer) => String(transfer.account))
    .flatMap((account) => account.delayElements(Duration.ofMillis(100)))
    .map((transfer) => transfer.id);
}

/** 18.5 For each key, in order: wait 100 ms, then handle the event. A failure gives `failed: <id>` and loses nothing else. */
export function processPartitions(
  events: Flux<{ key: string; id: string }>,
  handle: (event: { key: string; id: string }) => Mono<string>,
): Flux<string> {
  return todo();
}

/** 18.6 At most `lanes` calls at once, and each customer's orders one after another. */
export function ordersInLanes(
  orders: Flux<{ customer: number; item: string }>,
  lanes: number,
  fulfil: (order: { customer: number; item: string }) => Mono<string>,
): Flux<string> {
  return todo();
}

/** 18.7 Pass on each reader's first `allowance` views, and none of their later ones. */
export function freeArticles(
  views: Flux<{ reader: string; article: string }>,
  allowance: number,
): Flux<{ reader: string; article: string }> {
  return todo();
}

/** 18.8 Emit `[visitor, pages]` when a visitor has not clicked for `idle`, or the clicks end. */
export function visitSessions(
  clicks: Flux<{ visitor: string; page: string }>,
  idle: Duration,
): Flux<[string, string[]]> {
  return todo();
}
