import type { Mono } from '../../reactor/index.ts';

/** The calls that it takes to cancel a booking. Each takes the booking's id, and starts when it is subscribed to. */
export interface BookingDesk {
  /** Empty if there is no such booking. */
  find(id: string): Mono<{ cancelled: boolean }>;
  refund(id: string): Mono<void>;
  freeSeat(id: string): Mono<void>;
  notify(id: string): Mono<void>;
}
