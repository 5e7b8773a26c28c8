import { Duration, Mono, Sinks, type Flux } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const { OK, FAIL_OVERFLOW } = Sinks.EmitResult;

// Each of these is the right wiring, around a sink that may be the wrong one.
const queueOn = (sink: Sinks.Many<string>): ReturnType<typeof answers.printQueue> => ({
  submit: (job) => sink.tryEmitNext(job),
  close: () => sink.tryEmitComplete(),
  jobs: sink.asFlux(),
});
const roomOn = (sink: Sinks.Many<string>): ReturnType<typeof answers.chatRoom> => ({
  post: (message) => sink.tryEmitNext(message),
  messages: sink.asFlux(),
});
const pointerOn = (sink: Sinks.Many<number>): ReturnType<typeof answers.pointerFeed> => ({
  move: (position) => sink.tryEmitNext(position),
  positions: sink.asFlux(),
});
const boardOn = (sink: Sinks.Many<string>): ReturnType<typeof answers.noticeBoard> => ({
  post: (notice) => sink.tryEmitNext(notice),
  notices: sink.asFlux(),
});

function intakeWith(
  capacity: number,
  accepts: (sink: Sinks.Many<string>, order: string) => boolean,
): ReturnType<typeof answers.orderIntake> {
  const sink = Sinks.many().unicast().onBackpressureBuffer<string>(capacity);
  return { place: (order) => (accepts(sink, order) ? 'accepted' : 'busy'), orders: sink.asFlux() };
}

type FetchNames = (ids: number[]) => Mono<Map<number, string>>;
type Batch = { id: number; reply: Sinks.One<string> }[];

/** Queues a request as soon as the function that it returns is called, and lets `serve` answer the batches. */
function eagerLoader(serve: (batches: Flux<Batch>) => Flux<unknown>): (id: number) => Mono<string> {
  const requests = Sinks.many().unicast().onBackpressureBuffer<Batch[number]>();
  serve(requests.asFlux().bufferTimeout(10, Duration.ofMillis(20)))
    .onErrorComplete()
    .subscribe();
  return (id) => {
    const reply = Sinks.one<string>();
    requests.tryEmitNext({ id, reply });
    return reply.asMono();
  };
}

function replyTo(batch: Batch, fetchNames: FetchNames): Mono<unknown> {
  return fetchNames(batch.map(({ id }) => id))
    .doOnNext((names) => batch.forEach(({ id, reply }) => reply.tryEmitValue(names.get(id))))
    .doOnError((error) => batch.forEach(({ reply }) => reply.tryEmitError(error)));
}

export const mistakes: Mistakes<typeof answers> = {
  approval: [
    {
      explanation: 'Every call claims to be the first. An EmitResult is a string, so even a refusal is truthy.',
      answer: (): ReturnType<typeof answers.approval> => {
        const sink = Sinks.one<string>();
        return { decide: (verdict) => Boolean(sink.tryEmitValue(verdict)), decision: sink.asMono() };
      },
    },
    {
      explanation:
        'A second verdict replaces the first. This sink takes many values, where only one should ever count.',
      answer: (): ReturnType<typeof answers.approval> => {
        const sink = Sinks.many().replay().latest<string>();
        return { decide: (verdict) => sink.tryEmitNext(verdict) === OK, decision: sink.asFlux().next() };
      },
    },
  ],
  shutdownSwitch: [
    {
      explanation: 'The shutdown is noticed only when the work next emits. Work that is silent goes on running.',
      answer: (): ReturnType<typeof answers.shutdownSwitch> => {
        let stopped = false;
        return { shutDown: () => (stopped = true), guard: (work) => work.takeWhile(() => !stopped) };
      },
    },
    {
      explanation:
        'Only those who are listening hear of the shutdown. It is not remembered for work that starts later.',
      answer: (): ReturnType<typeof answers.shutdownSwitch> => {
        const sink = Sinks.many().multicast().directBestEffort<string>();
        return { shutDown: () => sink.tryEmitNext('stop'), guard: (work) => work.takeUntilOther(sink.asFlux()) };
      },
    },
  ],
  printQueue: [
    {
      explanation: 'This sink keeps only so many jobs and refuses the rest, and it lets a second printer subscribe.',
      answer: () => queueOn(Sinks.many().multicast().onBackpressureBuffer()),
    },
    {
      explanation: 'No job is lost, but a second printer is accepted, and would print them all again.',
      answer: () => queueOn(Sinks.many().replay().all()),
    },
  ],
  chatRoom: [
    {
      explanation:
        'This buffer only holds values until they are delivered. It is no history: later subscribers get nothing from it.',
      answer: (history) => roomOn(Sinks.many().multicast().onBackpressureBuffer(history)),
    },
    {
      explanation: 'A newcomer gets every message ever posted. The history has no limit.',
      answer: () => roomOn(Sinks.many().replay().all()),
    },
  ],
  pointerFeed: [
    {
      explanation: 'When one watcher has no demand, the position is refused for all of them.',
      answer: () => pointerOn(Sinks.many().multicast().directAllOrNothing()),
    },
    {
      explanation: 'Old positions are kept, and everyone waits until the slowest watcher is ready for them.',
      answer: () => pointerOn(Sinks.many().multicast().onBackpressureBuffer()),
    },
    {
      explanation:
        'Nobody is held up, but a slow or late watcher is given old positions. Nothing should be remembered.',
      answer: () => pointerOn(Sinks.many().replay().latest()),
    },
  ],
  orderIntake: [
    {
      explanation:
        'The overflow is not reported to the caller. It fails the whole sink, so one rush closes the kitchen for good.',
      answer: (capacity) =>
        intakeWith(capacity, (sink, order) => {
          sink.emitNext(order, Sinks.EmitFailureHandler.FAIL_FAST);
          return true;
        }),
    },
    {
      explanation: 'Only one kind of refusal is noticed. A full sink with no subscriber gives a different result.',
      answer: (capacity) => intakeWith(capacity, (sink, order) => sink.tryEmitNext(order) !== FAIL_OVERFLOW),
    },
    {
      explanation: 'No order is lost, because the queue now has no limit. Nobody is ever told to slow down.',
      answer: () => intakeWith(Infinity, (sink, order) => sink.tryEmitNext(order) === OK),
    },
  ],
  noticeBoard: [
    {
      explanation: 'The board survives its readers, but notices posted while nobody is reading are lost.',
      answer: () => boardOn(Sinks.many().multicast().directBestEffort()),
    },
    {
      explanation: 'The board survives its readers, but it repeats notices that have been delivered to each new one.',
      answer: () => boardOn(Sinks.many().replay().limit(256)),
    },
  ],
  nameLoader: [
    {
      explanation: 'The id is queued when the Mono is made, and not for each subscription to it.',
      answer: (fetchNames) =>
        eagerLoader((batches) => batches.flatMap((batch) => replyTo(batch, fetchNames).onErrorComplete(), Infinity)),
    },
    {
      explanation: 'One failed call ends the subscription to the queue, so no later request is ever answered.',
      answer: (fetchNames: FetchNames) => {
        const load = eagerLoader((batches) => batches.flatMap((batch) => replyTo(batch, fetchNames), Infinity));
        return (id) => Mono.defer(() => load(id));
      },
    },
    {
      explanation: 'Each name has a call to itself. The requests of different subscribers never meet in one place.',
      answer: (fetchNames: FetchNames) => (id) => fetchNames([id]).mapNotNull((names) => names.get(id)),
    },
  ],
};
