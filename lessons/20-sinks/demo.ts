import { Duration, Flux, Sinks } from 'fluxlings';
import { after, show, sleep, tuneIn } from 'fluxlings/util';
import * as yours from './exercise.ts';

const moment = Duration.ofMillis(250);

/** Emits twice before anyone subscribes, and once after. */
function joinLate(emit: (value: string) => unknown, values: Flux<string>): string[] {
  emit('one');
  emit('two');
  const latecomer = tuneIn(values);
  emit('three');
  return latecomer.values;
}

const sinks = {
  unicast: Sinks.many().unicast().onBackpressureBuffer<string>(),
  directBestEffort: Sinks.many().multicast().directBestEffort<string>(),
  'replay().latest': Sinks.many().replay().latest<string>(),
};
for (const [name, sink] of Object.entries(sinks)) {
  await show(`Joining ${name} after two values`, () => joinLate((value) => sink.tryEmitNext(value), sink.asFlux()));
}

await show('20.1 approval', () => {
  const { decide, decision } = yours.approval();
  console.log(decide('approved'), decide('refused'));
  return decision;
});
await show('20.2 shutdownSwitch', () => {
  const { shutDown, guard } = yours.shutdownSwitch();
  void sleep(moment).then(shutDown);
  return guard(Flux.interval(Duration.ofMillis(100)).map((tick) => `tick ${tick}`));
});
await show('20.3 printQueue', () => {
  const { submit, jobs } = yours.printQueue();
  return joinLate(submit, jobs);
});
await show('20.4 chatRoom, with a history of one', () => {
  const { post, messages } = yours.chatRoom(1);
  return joinLate(post, messages);
});
await show('20.5 pointerFeed', () => {
  const { move, positions } = yours.pointerFeed();
  return joinLate((word) => move(word.length), positions.map(String));
});
await show('20.6 orderIntake, with room for two', () => {
  const { place } = yours.orderIntake(2);
  return ['tea', 'jam', 'pie'].map((order) => place(order));
});
await show('20.7 noticeBoard, after a reader has left', () => {
  const { post, notices } = yours.noticeBoard();
  notices.subscribe().dispose();
  return joinLate(post, notices);
});
await show('20.8 nameLoader', () => {
  const nameOf = yours.nameLoader((ids) => {
    console.log(`fetching ${ids.join(', ')}`);
    return after(100, new Map(ids.map((id) => [id, `user ${id}`])));
  });
  return Flux.range(1, 3).flatMap((id) => nameOf(id));
});
