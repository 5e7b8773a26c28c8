// Compiled by types.test.ts, and never run. No pipeline here may need an annotation.
import { expectTypeOf } from 'vitest';
import { Duration, Flux, FluxSink, Mono, Retry, Schedulers, Sinks } from '../../index.ts';
import type { ConnectableFlux, GroupedFlux, ManySink, Publisher, Signal, Timed } from '../../index.ts';
import { StepVerifier, TestPublisher, type FirstStep } from '../../testing/index.ts';

class Animal {
  legs = 4;
}
class Dog extends Animal {
  tricks = 0;
}
class HttpError extends Error {
  status = 500;
}

const numbers = Flux.range(1, 3);
const words = Flux.just('tea', 'jam');
const mixed = Flux.merge(numbers, words);
const number = Mono.just(1);
const word = Mono.just('tea');
const second = Duration.ofSeconds(1);

// Tuples
expectTypeOf(Flux.zip(numbers, words, Mono.just(true))).toEqualTypeOf<Flux<[number, string, boolean]>>();
expectTypeOf(Flux.zip(numbers, words, (n, text) => text.repeat(n))).toEqualTypeOf<Flux<string>>();
expectTypeOf(Flux.combineLatest(numbers, words, (n, text) => text.length > n)).toEqualTypeOf<Flux<boolean>>();
expectTypeOf(Mono.zip(number, word)).toEqualTypeOf<Mono<[number, string]>>();
expectTypeOf(numbers.zipWith(words)).toEqualTypeOf<Flux<[number, string]>>();
expectTypeOf(numbers.zipWithIterable(['a'])).toEqualTypeOf<Flux<[number, string]>>();
expectTypeOf(word.zipWhen((text) => Mono.just(text.length))).toEqualTypeOf<Mono<[string, number]>>();
expectTypeOf(words.index()).toEqualTypeOf<Flux<[number, string]>>();

// Narrowing
expectTypeOf(mixed).toEqualTypeOf<Flux<number | string>>();
expectTypeOf(mixed.filter((value) => typeof value === 'string')).toEqualTypeOf<Flux<string>>();
expectTypeOf(mixed.next().filter((value) => typeof value === 'number')).toEqualTypeOf<Mono<number>>();
expectTypeOf(mixed.ofType(Number)).toEqualTypeOf<Flux<number>>();
expectTypeOf(Flux.just(new Animal()).ofType(Dog)).toEqualTypeOf<Flux<Dog>>();
expectTypeOf(Mono.just(new Animal()).cast(Dog)).toEqualTypeOf<Mono<Dog>>();
expectTypeOf(words.mapNotNull((text) => text.at(5))).toEqualTypeOf<Flux<string>>();
expectTypeOf(Mono.justOrEmpty('tea'.at(5))).toEqualTypeOf<Mono<string>>();
expectTypeOf(words.onErrorResume(HttpError, (error) => Mono.just(error.status))).toEqualTypeOf<Flux<string | number>>();

// Variance
const dogs = Flux.just(new Dog());
export const animals: Flux<Animal> = dogs;
export const animal: Mono<Animal> = dogs.next();
export const publisher: Publisher<Animal> = dogs;
export const none: Flux<Dog> = Flux.empty();
// @ts-expect-error Not every animal is a dog.
export const notDogs: Flux<Dog> = animals;
// @ts-expect-error A Flux may have many values.
export const notOne: Mono<Dog> = dogs;

// Changes of shape
expectTypeOf(numbers.flatMap((n) => (n > 1 ? word : Mono.empty()))).toEqualTypeOf<Flux<string>>();
expectTypeOf(number.flatMap((n) => (n > 1 ? word : Mono.error(new HttpError())))).toEqualTypeOf<Mono<string>>();
expectTypeOf(numbers.concatMap((n) => (n > 1 ? words : word))).toEqualTypeOf<Flux<string>>();
expectTypeOf(word.switchIfEmpty(Mono.error(new HttpError()))).toEqualTypeOf<Mono<string>>();
expectTypeOf(words.timeout(second).retryWhen(Retry.backoff(3, second))).toEqualTypeOf<Flux<string>>();
expectTypeOf(words.groupBy((text) => text.length)).toEqualTypeOf<Flux<GroupedFlux<number, string>>>();
expectTypeOf(words.collectMap((text) => text.length)).toEqualTypeOf<Mono<Map<number, string>>>();
expectTypeOf(words.reduce(0, (total, text) => total + text.length)).toEqualTypeOf<Mono<number>>();
expectTypeOf(words.window(2)).toEqualTypeOf<Flux<Flux<string>>>();
expectTypeOf(words.buffer(second)).toEqualTypeOf<Flux<string[]>>();
expectTypeOf(words.materialize()).toEqualTypeOf<Flux<Signal<string>>>();
expectTypeOf(words.materialize().dematerialize()).toEqualTypeOf<Flux<string>>();
expectTypeOf(words.timed()).toEqualTypeOf<Flux<Timed<string>>>();
expectTypeOf(words.publish()).toEqualTypeOf<ConnectableFlux<string>>();
expectTypeOf(words.parallel().runOn(Schedulers.parallel()).map(Number).sequential()).toEqualTypeOf<Flux<number>>();
expectTypeOf(Flux.usingWhen(number, (n) => words.take(n), Mono.just)).toEqualTypeOf<Flux<string>>();
expectTypeOf(Mono.fromCallable(async () => 'tea'.at(5))).toEqualTypeOf<Mono<string>>();
expectTypeOf(Flux.from(new ReadableStream<string>())).toEqualTypeOf<Flux<string>>();
expectTypeOf(word.block()).toEqualTypeOf<Promise<string | undefined>>();

// Verifying
expectTypeOf(words.as(StepVerifier.create)).toEqualTypeOf<FirstStep<string>>();
expectTypeOf(StepVerifier.withVirtualTime(() => number)).toEqualTypeOf<FirstStep<number>>();
expectTypeOf(TestPublisher.create<string>().flux()).toEqualTypeOf<Flux<string>>();
// @ts-expect-error The values are strings.
words.as(StepVerifier.create).expectNext(1);

// Types that a user has to name
export const sink: ManySink<string> = Sinks.many().multicast().onBackpressureBuffer();
export const result: Sinks.EmitResult = sink.tryEmitNext('tea');
export const handler: Sinks.EmitFailureHandler = Sinks.EmitFailureHandler.FAIL_FAST;
export const strategy: FluxSink.OverflowStrategy = FluxSink.OverflowStrategy.DROP;
