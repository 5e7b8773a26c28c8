// Every operator, as pipelines in the recordings' language: the generator's, and those that it does not make.
import { factories } from '../../conformance/generator/factories.ts';
import { flux, inner, main, mono, other, pulse, resetLabels, time } from '../../conformance/generator/parts.ts';
import { reseed } from '../../conformance/generator/random.ts';
import * as stages from '../../conformance/generator/stages.ts';

const onEither = [
  () => 'cancelOn(Schedulers.single())',
  () => 'cast(Number)',
  () => 'checkpoint("here")',
  () => 'contextWrite(Context.of("key", 1))',
  () => 'doOnDiscard(Number, x => x)',
  () => 'doOnEach(signal => signal)',
  () => 'hide()',
  () => 'log()',
  () => 'name("named").tag("key", "value")',
  () => 'ofType(Number)',
  () => 'onTerminateDetach()',
  () => 'tap(() => ({}))',
  () => `thenEmpty(${mono('|')})`,
  () => 'timed()',
  () => 'transform(all => all)',
  () => 'transformDeferred(all => all)',
  () => 'transformDeferredContextual(all => all)',
];
const onFlux = [
  () => 'collect(() => [], (all, x) => all.push(x))',
  () => 'scanWith(() => 0, (x, y) => x + y)',
  () => `join(${other()}, x => Mono.delay(${time()}), y => Mono.delay(${time()}), (x, y) => x + y)`,
  () =>
    `groupJoin(${other()}, x => Mono.delay(${time()}), y => Mono.delay(${time()}), (x, ys) => ys).flatMap(ys => ys)`,
  () => 'parallel().runOn(Schedulers.parallel()).map(x => x + 1).sequential()',
  () => `parallel(2).flatMap(${inner()}).ordered((x, y) => x - y)`,
  () => `windowTimeout(2, ${time()}, true).concatMap(w => w.collectList())`,
  () => `buffer(${time()}, ${time()})`,
  () => `timeout(${pulse()}, x => Mono.delay(${time()}))`,
];
const onMono = [
  () => `cacheInvalidateWhen(x => Mono.never())`,
  () => 'cacheInvalidateIf(x => true)',
  () => 'doOnRequest(n => n)',
  () => 'expand(x => x < 9 ? Mono.just(x + 3) : Mono.empty())',
  () => 'expandDeep(x => x < 9 ? Mono.just(x + 3) : Mono.empty())',
  () => 'handle((x, sink) => sink.next(x))',
  () => 'map(x => fail("bad")).onErrorStop().onErrorContinue((e, x) => x)',
  () => 'materialize().dematerialize()',
  () => 'publish(one => one.zipWith(one))',
  () => 'repeatWhen(rounds => rounds.take(2))',
  () => 'timestamp()',
];
const ascending = '(x, y) => x - y';
const starts = [
  ...['Flux', 'Mono'].flatMap((type) => [
    () => `${type}.defer(() => ${mono()})`,
    () => `${type}.deferContextual(context => ${mono()})`,
    () => `${type}.empty()`,
    () => `${type}.error(boom("oops"))`,
    () => `${type}.just(1)`,
    () => `${type}.never()`,
  ]),
  () => `Flux.from(${mono()})`,
  () => 'Flux.fromArray([1, 2, 3])',
  () => 'Flux.fromIterable(new Set([1, 2, 3]))',
  () => 'Flux.fromStream(() => [1, 2, 3].values())',
  () => `Flux.mergeComparingDelayError(2, ${ascending}, ${flux()}, ${flux()})`,
  () => `Flux.mergePriority(${flux()}, ${flux()})`,
  () => `Flux.mergePriorityDelayError(2, ${ascending}, ${flux()}, ${flux()})`,
  () => `Flux.mergeSequentialDelayError(2, ${flux()}, ${flux()})`,
  () => 'Flux.push(sink => sink.next(1).next(2).complete())',
  () => `Flux.switchOnNext(${flux()}.map(${inner()}))`,
  () => 'Mono.create(sink => sink.success(1))',
  () => 'Mono.fromCallable(async () => 1)',
  () => 'Mono.fromCompletionStage(Promise.resolve(1))',
  () => `Mono.fromDirect(${mono()})`,
  () => 'Mono.fromFuture(async () => 1)',
  () => 'Mono.fromRunnable(() => 1)',
  () => 'Mono.fromSupplier(() => 1)',
  () => `Mono.ignoreElements(${flux()})`,
  () => 'Mono.justOrEmpty(1)',
  () => `Mono.using(() => 1, r => ${mono()}, r => r)`,
  () => `Mono.usingWhen(${mono()}, r => ${mono()}, r => ${mono('|')})`,
];

const { fluxStages, batching, fluxToMono, fluxEnds, monoStages, monoEnds } = stages;
const after = (source, list) => list.map((stage) => () => `${source()}.${stage()}`);

export const pipelineMakers = {
  Flux: after(main, [...fluxStages, ...batching, ...fluxToMono, ...fluxEnds, ...onEither, ...onFlux]),
  Mono: after(mono, [...monoStages, ...monoEnds, ...onEither, ...onMono]),
  factories: [...factories, ...starts],
};

/** One pipeline for each operator, or for each of the given ones, with sources and arguments drawn from `seed`. */
export function pipelinesFor(seed, makers = Object.values(pipelineMakers).flat()) {
  reseed(seed);
  return makers.map((make) => (resetLabels(), make()));
}
