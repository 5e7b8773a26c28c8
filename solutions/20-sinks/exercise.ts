import { Duration, Flux, Mono, Sinks } from 'fluxlings';

/** 20.1 The sink remembers its one outcome, and refuses a second with `FAIL_TERMINATED`. */
export function approval(): { decide: (verdict: string) => boolean; decision: Mono<string> } {
  const sink = Sinks.one<string>();
  return { decide: (verdict) => sink.tryEmitValue(verdict) === Sinks.EmitResult.OK, decision: sink.asMono() };
}

/** 20.2 The completion is remembered, so it also reaches work that starts later. A second shutdown is just refused. */
export function shutdownSwitch(): { shutDown: () => void; guard: (work: Flux<string>) => Flux<string> } {
  const stopped = Sinks.empty();
  return { shutDown: () => stopped.tryEmitEmpty(), guard: (work) => work.takeUntilOther(stopped.asMono()) };
}

/** 20.3 The unicast sink keeps any number of values for its one subscriber, and its completion waits behind them. */
export function printQueue(): { submit: (job: string) => void; close: () => void; jobs: Flux<string> } {
  const sink = Sinks.many().unicast().onBackpressureBuffer<string>();
  return { submit: (job) => sink.tryEmitNext(job), close: () => sink.tryEmitComplete(), jobs: sink.asFlux() };
}

/** 20.4 A replay sink records whether or not anyone is listening, and gives its history to each newcomer. */
export function chatRoom(history: number): { post: (message: string) => void; messages: Flux<string> } {
  const sink = Sinks.many().replay().limit<string>(history);
  return { post: (message) => sink.tryEmitNext(message), messages: sink.asFlux() };
}

/** 20.5 Best effort skips only the watchers with no demand. Here a refused value is dropped on purpose. */
export function pointerFeed(): { move: (position: number) => void; positions: Flux<number> } {
  const sink = Sinks.many().multicast().directBestEffort<number>();
  return { move: (position) => sink.tryEmitNext(position), positions: sink.asFlux() };
}

/** 20.6 Anything but `OK` means that the order was not taken. Telling the customer so is the backpressure. */
export function orderIntake(capacity: number): { place: (order: string) => 'accepted' | 'busy'; orders: Flux<string> } {
  const sink = Sinks.many().unicast().onBackpressureBuffer<string>(capacity);
  return {
    place: (order) => (sink.tryEmitNext(order) === Sinks.EmitResult.OK ? 'accepted' : 'busy'),
    orders: sink.asFlux(),
  };
}

/** 20.7 Without auto-cancel, a sink that has lost its readers goes back to keeping values for the next. */
export function noticeBoard(): { post: (notice: string) => void; notices: Flux<string> } {
  const sink = Sinks.many().multicast().onBackpressureBuffer<string>(256, false);
  return { post: (notice) => sink.tryEmitNext(notice), notices: sink.asFlux() };
}

/** 20.8 Each request carries the sink for its reply. A failure is handled for one batch, so the queue lives on. */
export function nameLoader(fetchNames: (ids: number[]) => Mono<Map<number, string>>): (id: number) => Mono<string> {
  const requests = Sinks.many().unicast().onBackpressureBuffer<{ id: number; reply: Sinks.One<string> }>();
  requests
    .asFlux()
    .bufferTimeout(10, Duration.ofMillis(20))
    .flatMap(
      (batch) =>
        fetchNames(batch.map(({ id }) => id))
          .doOnNext((names) => batch.forEach(({ id, reply }) => reply.tryEmitValue(names.get(id))))
          .doOnError((error) => batch.forEach(({ reply }) => reply.tryEmitError(error)))
          .onErrorComplete(),
      Infinity,
    )
    .subscribe();

  return (id) =>
    Mono.defer(() => {
      const reply = Sinks.one<string>();
      Sinks.orThrow(requests.tryEmitNext({ id, reply }));
      return reply.asMono();
    });
}
