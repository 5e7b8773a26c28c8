import { Flux, Mono } from 'fluxlings';
import {
  todo,
  type BrokerChannel,
  type ChatListener,
  type ChatRoom,
  type FetchOrderPage,
  type Geocoder,
  type RowCursor,
} from 'fluxlings/util';

/** 14.1 Roll once for each value that is requested, for ever. */
export function diceRolls(roll: () => number): Flux<number> {
  return todo();
}

/** 14.2 Emit what is still owed after each payment, down to 0, and complete. */
export function loanBalances(debt: number, payment: number): Flux<number> {
  return todo();
}

/** 14.3 Open a cursor for each subscriber, read a row for each request, and close it however the run ends. */
export function cursorRows(open: () => RowCursor): Flux<string> {
  return todo();
}

/** 14.4 Fix the bug: a misread, which is an empty string, should be skipped, but it fails the Flux. */
export function validScans(scan: () => string | undefined): Flux<string> {
  return Flux.generate<string>((sink) => {
    const barcode = scan();
    if (barcode === undefined) sink.complete();
    else if (barcode !== '') sink.next(barcode);
  });
}

/** 14.5 The place, nothing or the error that the geocoder calls back with. A cancel calls the search off. */
export function placeOf(geocode: Geocoder, address: string): Mono<string> {
  return todo();
}

/** 14.6 Join the room for each subscriber, emit its messages, and leave however the run ends. */
export function chatMessages(room: ChatRoom): Flux<string> {
  return todo();
}

/** 14.7 Emit the broker's jobs, granting one credit for each that is requested. Close the channel on cancel. */
export function brokerJobs(connect: (deliver: (job: string) => void) => BrokerChannel): Flux<string> {
  return todo();
}

/** 14.8 Emit the first post, and after each post all that hangs under it. */
export function threadInOrder(first: string, repliesTo: (post: string) => Flux<string>): Flux<string> {
  return todo();
}

/** 14.9 Emit the orders of every page, staying at most two pages ahead of the subscriber. */
export function everyOrder(fetchPage: FetchOrderPage): Flux<string> {
  return todo();
}
