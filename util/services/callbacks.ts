// Sources that know nothing of Reactor: they are read by calling them, or they call you.
import type { Mono } from '../../reactor/index.ts';

/** Reads rows one by one. */
export interface RowCursor {
  /** The next row, or `undefined` when there are no more. It may throw. */
  read(): string | undefined;
  close(): void;
}

/** Starts looking for an address and returns a function that calls the search off. */
export type Geocoder = (address: string, callback: (error: Error | null, place?: string) => void) => () => void;

/** Hears what happens in a chat room. */
export interface ChatListener {
  message(text: string): void;
  closed(): void;
  failed(error: Error): void;
}

/** A chat room. To leave it, pass the same listener that joined. */
export interface ChatRoom {
  join(listener: ChatListener): void;
  leave(listener: ChatListener): void;
}

/** A line to a message broker, which delivers one job for each credit that it is granted. */
export interface BrokerChannel {
  grant(credits: number): void;
  close(): void;
}

/** One page of orders. The last has no `next`. */
export interface OrderPage {
  readonly orders: string[];
  readonly next?: string;
}

/** Fetches the page that a token names, or the first page if given none. */
export type FetchOrderPage = (token?: string) => Mono<OrderPage>;

/** A chat room in which you play the server: call the `listeners` yourself. */
export function pretendChatRoom(): ChatRoom & { listeners: Set<ChatListener> } {
  const listeners = new Set<ChatListener>();
  return { listeners, join: (listener) => listeners.add(listener), leave: (listener) => listeners.delete(listener) };
}

/** A cursor over `rows` that counts its reads and closings. It throws where it meets an `Error`. */
export function pretendCursor(rows: readonly (string | Error)[]): RowCursor & { reads: number; closings: number } {
  const cursor = {
    reads: 0,
    closings: 0,
    read(): string | undefined {
      if (cursor.closings > 0) throw new Error('The cursor is closed.');
      const row = rows[cursor.reads++];
      if (row instanceof Error) throw row;
      return row;
    },
    close: (): void => void cursor.closings++,
  };
  return cursor;
}
