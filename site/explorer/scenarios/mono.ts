import { joinedLate, type Sketches } from './notation.ts';

const LATE = { subscriber: '---1' };
const MANY = { source: '--1-2-3|' };
const SLOW_TEA = "async () => (await sleep(Duration.ofMillis(300)), 'tea')";

export const MONO_SKETCHES: Sketches = {
  just: ["Mono.just('tea')", LATE],
  justOrEmpty: ['Mono.justOrEmpty(null)', LATE],
  fromCallable: [`Mono.fromCallable(${SLOW_TEA})`, LATE],
  fromSupplier: ["Mono.fromSupplier(() => (console.log('brewing'), 'tea'))", LATE],
  fromRunnable: ["Mono.fromRunnable(() => console.log('working'))", LATE],
  fromFuture: [`Mono.fromFuture(${SLOW_TEA})`, { subscriber: '-1' }],
  fromCompletionStage: [`Mono.fromCompletionStage(${SLOW_TEA})`, { subscriber: '-1' }],
  create: ["Mono.create((sink) => setTimeout(() => sink.success('tea'), 500))", LATE],
  from: ['Mono.from(source)', MANY],
  fromDirect: ['Mono.fromDirect(source)', { source: '--1--|' }],
  flux: 'source.flux()',
  delay: 'Mono.delay(Duration.ofMillis(500))',

  ignoreElements: ['Mono.ignoreElements(source)', MANY],
  ignoreElement: 'source.ignoreElement()',
  single: ['source.single()', { source: '---|' }],
  hasElement: 'source.hasElement()',
  take: ['source.take(Duration.ofMillis(400))', { source: '------1' }],

  flatMap: 'source.flatMap((n) => after(300, n * 10))',
  flatMapMany: 'source.flatMapMany((n) => timeline([[200, n * 10], [400, n * 20]]))',

  zipDelayError: ['Mono.zipDelayError(source, other)', { source: '---#' }],
  zipWhen: 'source.zipWhen((n) => after(300, n * 10))',
  when: 'Mono.when(source, other)',
  whenDelayError: ['Mono.whenDelayError(source, other)', { source: '---#' }],
  and: 'source.and(other)',
  sequenceEqual: ['Mono.sequenceEqual(source, other)', { source: '-1-2-3-|', other: '--1-2--4-|' }],
  thenReturn: "source.thenReturn('done')",

  delayElement: 'source.delayElement(Duration.ofMillis(400))',
  repeatWhenEmpty: ['source.repeatWhenEmpty((rounds) => rounds.take(2))', { source: '---|' }],
  doOnSuccess: ['source.doOnSuccess((n) => console.log(`succeeded with ${n}`))', { source: '---|' }],

  cache: joinedLate('source.cache()', 600),
  cacheInvalidateIf: joinedLate('source.cacheInvalidateIf((n) => n === 1)', 600),
  cacheInvalidateWhen: joinedLate('source.cacheInvalidateWhen(() => after(200))', 600),
  publish: 'source.publish((shared) => shared.zipWith(shared.map((n) => n * 10)))',
  share: joinedLate('source.share()', 200),

  subscribeOn: `Mono.fromCallable(${SLOW_TEA}).subscribeOn(Schedulers.boundedElastic())`,
};
