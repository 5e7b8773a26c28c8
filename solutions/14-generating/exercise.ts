import { Flux, Mono } from 'fluxlings';
import type { BrokerChannel, ChatListener, ChatRoom, FetchOrderPage, Geocoder, RowCursor } from 'fluxlings/util';

/** 14.1 Reactor owns the loop, and runs a round only for a value that has been requested. */
export function diceRolls(roll: () => number): Flux<number> {
  return Flux.generate((sink) => sink.next(roll()));
}

/** 14.2 The balance is the state, so each subscriber has its own. The last round both emits and completes. */
export function loanBalances(debt: number, payment: number): Flux<number> {
  return Flux.generate<number, number>(
    () => debt,
    (owed, sink) => {
      const balance = Math.max(0, owed - payment);
      sink.next(balance);
      if (balance === 0) sink.complete();
      return balance;
    },
  );
}

/** 14.3 With the cursor as the state, it is opened for each subscriber and handed to the clean-up at any ending. */
export function cursorRows(open: () => RowCursor): Flux<string> {
  return Flux.generate<string, RowCursor>(
    open,
    (cursor, sink) => {
      const row = cursor.read();
      if (row === undefined) sink.complete();
      else sink.next(row);
      return cursor;
    },
    (cursor) => cursor.close(),
  );
}

/** 14.4 Every round signals something. The filter asks for another value in place of each one that it drops. */
export function validScans(scan: () => string | undefined): Flux<string> {
  return Flux.generate<string>((sink) => {
    const barcode = scan();
    if (barcode === undefined) sink.complete();
    else sink.next(barcode);
  }).filter((barcode) => barcode !== '');
}

/** 14.5 A success with no place is empty, and only a cancel leaves a search to call off. */
export function placeOf(geocode: Geocoder, address: string): Mono<string> {
  return Mono.create((sink) => {
    const callOff = geocode(address, (error, place) => (error ? sink.error(error) : sink.success(place)));
    sink.onCancel(callOff);
  });
}

/** 14.6 The sink queues what has not been requested, and its disposal follows all three endings. */
export function chatMessages(room: ChatRoom): Flux<string> {
  return Flux.create((sink) => {
    const listener: ChatListener = {
      message: (text) => sink.next(text),
      closed: () => sink.complete(),
      failed: (error) => sink.error(error),
    };
    room.join(listener);
    sink.onDispose(() => room.leave(listener));
  });
}

/** 14.7 Requests become credits, so jobs wait at the broker and not in the sink's queue. */
export function brokerJobs(connect: (deliver: (job: string) => void) => BrokerChannel): Flux<string> {
  return Flux.create((sink) => {
    const channel = connect((job) => sink.next(job));
    sink.onDispose(() => channel.close());
    sink.onRequest((count) => channel.grant(count));
  });
}

/** 14.8 Reading order is depth first: a branch is finished before its sibling starts. */
export function threadInOrder(first: string, repliesTo: (post: string) => Flux<string>): Flux<string> {
  return Mono.just(first).expandDeep(repliesTo);
}

/** 14.9 Each page leads to the next or to nothing, and a page is asked for only when the one before is used up. */
export function everyOrder(fetchPage: FetchOrderPage): Flux<string> {
  return fetchPage()
    .expand((page) => (page.next === undefined ? Mono.empty() : fetchPage(page.next)))
    .concatMap((page) => Flux.fromIterable(page.orders));
}
