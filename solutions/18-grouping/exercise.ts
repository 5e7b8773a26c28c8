import { Duration, Flux, Mono } from 'fluxlings';

/** 18.1 Each group has its own `reduce`, which answers when the source ends. */
export function takingsPerShop(sales: Flux<{ shop: string; amount: number }>): Flux<[string, number]> {
  return sales
    .groupBy((sale) => sale.shop)
    .flatMap((shop) =>
      shop.reduce(0, (total, sale) => total + sale.amount).map((total): [string, number] => [shop.key(), total]),
    );
}

/** 18.2 Inside the group, `scan` sees one account only. Without a seed it emits once for each payment. */
export function runningBalances(payments: Flux<{ account: string; amount: number }>): Flux<[string, number]> {
  return payments
    .groupBy((payment) => payment.account)
    .flatMap((account) =>
      account
        .map((payment) => payment.amount)
        .scan((balance, amount) => balance + amount)
        .map((balance): [string, number] => [account.key(), balance]),
    );
}

/** 18.3 No group ever completes, so `flatMap` must have room for them all. */
export function numberedMessages(messages: Flux<string>): Flux<[string, number]> {
  return messages
    .groupBy((id) => id)
    .flatMap((conversation) => conversation.index().map(([index, id]): [string, number] => [id, index + 1]), Infinity);
}

/** 18.4 Every object prints as `[object Object]`. A string made of the fields compares by value. */
export function pacedTransfers(
  transfers: Flux<{ id: string; account: { bank: number; number: number } }>,
): Flux<string> {
  return transfers
    .groupBy(({ account }) => `${account.bank}/${account.number}`)
    .flatMap((account) => account.delayElements(Duration.ofMillis(100)))
    .map((transfer) => transfer.id);
}

/** 18.5 The failure is handled on the one call. Any further out, it would cancel the group and lose its queue. */
export function processPartitions(
  events: Flux<{ key: string; id: string }>,
  handle: (event: { key: string; id: string }) => Mono<string>,
): Flux<string> {
  return events
    .groupBy((event) => event.key)
    .flatMap((partition) =>
      partition.concatMap((event) =>
        Mono.delay(Duration.ofMillis(100))
          .flatMap(() => handle(event))
          .onErrorReturn(`failed: ${event.id}`),
      ),
    );
}

/** 18.6 A customer always lands in the same lane, and a lane makes one call at a time. */
export function ordersInLanes(
  orders: Flux<{ customer: number; item: string }>,
  lanes: number,
  fulfil: (order: { customer: number; item: string }) => Mono<string>,
): Flux<string> {
  return orders
    .groupBy((order) => order.customer % lanes)
    .flatMap((lane) => lane.concatMap((order) => fulfil(order)), lanes);
}

/** 18.7 `filter` keeps the group open, so the count is remembered. `take` would cancel it, and reset the allowance. */
export function freeArticles(
  views: Flux<{ reader: string; article: string }>,
  allowance: number,
): Flux<{ reader: string; article: string }> {
  return views
    .groupBy((view) => view.reader)
    .flatMap((reader) => reader.index().filter(([index]) => index < allowance), Infinity)
    .map(([, view]) => view);
}

/** 18.8 The timeout cancels the group, so the key is forgotten, and the empty fallback lets `collectList` answer. */
export function visitSessions(
  clicks: Flux<{ visitor: string; page: string }>,
  idle: Duration,
): Flux<[string, string[]]> {
  return clicks
    .groupBy((click) => click.visitor)
    .flatMap(
      (session) =>
        session
          .timeout(idle, Mono.empty())
          .map((click) => click.page)
          .collectList()
          .map((pages): [string, string[]] => [session.key(), pages]),
      Infinity,
    );
}
