import { Duration, Flux, Mono, Sinks } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 20.1 The first verdict settles the decision for every subscriber. `decide` says whether it was the first. */
export function approval(): { decide: (verdict: string) => boolean; decision: Mono<string> } {
  return todo();
}

/** 20.2 After `shutDown`, every guarded Flux is cancelled and completes, even one that starts later. */
export function shutdownSwitch(): { shutDown: () => void; guard: (work: Flux<string>) => Flux<string> } {
  return todo();
}

/** 20.3 A queue that loses no job, for one printer only. */
export function printQueue(): { submit: (job: string) => void; close: () => void; jobs: Flux<string> } {
  return todo();
}

/** 20.4 A newcomer gets the last `history` messages, and then each new one. */
export function chatRoom(history: number): { post: (message: string) => void; messages: Flux<string> } {
  return todo();
}

/** 20.5 Each position goes to the watchers that have demand right now. Nothing is kept. */
export function pointerFeed(): { move: (position: number) => void; positions: Flux<number> } {
  return todo();
}

/** 20.6 Fix the bug: in a rush, orders are `accepted` and never arrive. Those not taken should get `busy`. */
export function orderIntake(capacity: number): { place: (order: string) => 'accepted' | 'busy'; orders: Flux<string> } {
  const sink = Sinks.many().unicast().onBackpressureBuffer<string>(capacity);
  return {
    place: (order) => {
      sink.tryEmitNext(order);
      return 'accepted';
    },
    orders: sink.asFlux(),
  };
}

/** 20.7 Fix the bug: once all the readers have left, new ones complete at once. */
export function noticeBoard(): { post: (notice: string) => void; notices: Flux<string> } {
  const sink = Sinks.many().multicast().onBackpressureBuffer<string>();
  return { post: (notice) => sink.tryEmitNext(notice), notices: sink.asFlux() };
}

/** 20.8 Gather single lookups into calls of up to 10 ids, waiting at most 20 ms, and give each subscriber its answer. */
export function nameLoader(fetchNames: (ids: number[]) => Mono<Map<number, string>>): (id: number) => Mono<string> {
  return todo();
}
