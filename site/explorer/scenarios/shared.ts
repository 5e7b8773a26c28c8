// The scenarios that read the same for Flux and for Mono.
import type { Kind } from '../scenario.ts';
import type { Sketches, Tracks } from './notation.ts';

export function sharedSketches(kind: Kind): Sketches {
  const either = (flux: Tracks, mono: Tracks): Tracks => (kind === 'Flux' ? flux : mono);
  const failing = either({ source: '-1-2-#' }, { source: '---#' });
  const failingSoon = either({ source: '-1-#' }, { source: '---#' });
  const short = either({ source: '-1-2|' }, {});
  const empty = { source: '---|', subscriber: '*' };
  const cancelled = either({ subscriber: '*---x' }, { subscriber: '*-x' });
  return {
    empty: ['$.empty()', { subscriber: '--1' }],
    error: ["$.error(new Error('boom'))", { subscriber: '--1' }],
    never: ['$.never()', { subscriber: '1----x' }],
    defer: ['let calls = 0;\n$.defer(() => $.just(++calls)).repeat(2)', { subscriber: '1--1--1' }],
    deferContextual:
      "$.deferContextual((context) => $.just(context.get('user'))).contextWrite(Context.of('user', 'ada'))",
    using: "$.using(() => 'file', () => source, (file) => console.log(`closed the ${file}`))",
    usingWhen: ["$.usingWhen(after(100, 'db'), () => source, () => after(200))", short],

    map: 'source.map((n) => n * 10)',
    mapNotNull: 'source.mapNotNull((n) => (n % 2 === 0 ? n * 10 : null))',
    handle: 'source.handle((n, sink) => (n < 3 ? sink.next(n * 10) : sink.complete()))',
    cast: ['source.cast(Number)', either({ source: '-1-2-a-4-|' }, { source: '---a' })],
    hide: ['$.just(1).hide().flux().publishOn(Schedulers.single())', { subscriber: '--1' }],
    materialize: ['source.materialize()', failing],
    dematerialize: 'source.map((n) => (n < 3 ? Signal.next(n) : Signal.complete())).dematerialize()',
    transform: 'source.transform((numbers) => numbers.filter((n) => n % 2 === 1).map((n) => n * 10))',
    transformDeferred: [
      'let factor = 1;\nsource.transformDeferred((numbers) => ((factor *= 10), numbers.map((n) => n * factor))).repeat(1)',
      short,
    ],
    transformDeferredContextual:
      "const scaled = source.transformDeferredContextual((numbers, context) => numbers.map((n) => n * context.get('by')));\nscaled.contextWrite(Context.of('by', 10))",

    filter: 'source.filter((n) => n % 2 === 1)',
    filterWhen: 'source.filterWhen((n) => after(150, n % 2 === 1))',
    ofType: ['source.ofType(Number)', either({ source: '-1-a-2-b-|' }, { source: '---a' })],
    takeUntilOther: ['source.takeUntilOther(other)', either({ other: '------a-|' }, { other: '--a' })],

    flatMapIterable: ['source.flatMapIterable((n) => [n, -n])', either({ source: '-1---2---|' }, {})],
    mergeWith: 'source.mergeWith(other)',
    expand: ['source.expand((n) => Flux.range(2 * n, n < 3 ? 2 : 0))', either({ source: '-1|' }, {})],
    expandDeep: ['source.expandDeep((n) => Flux.range(2 * n, n < 3 ? 2 : 0))', either({ source: '-1|' }, {})],

    zip: '$.zip(source, other)',
    zipWith: 'source.zipWith(other, (n, letter) => letter + n)',
    or: 'source.or(other)',
    firstWithSignal: ['$.firstWithSignal(source, other)', either({ source: '---1-2-|' }, {})],
    firstWithValue: ['$.firstWithValue(source, other)', { source: '-|' }],

    concatWith: ['source.concatWith(other)', either({ source: '-1-2|', other: '-a-b|' }, { other: '---a' })],
    defaultIfEmpty: ['source.defaultIfEmpty(0)', empty],
    switchIfEmpty: ['source.switchIfEmpty(other)', { ...empty, ...either({ other: '-a-b|' }, {}) }],
    then: ["source.then(after(200, 'done'))", { ...short, subscriber: '*' }],
    thenEmpty: ['source.thenEmpty(after(200))', { ...short, subscriber: '*' }],
    thenMany: ['source.thenMany(other)', { ...short, other: '-a-b|' }],

    delayUntil: ['source.delayUntil((n) => after(n * 150))', short],
    delaySubscription: ['source.delaySubscription(Duration.ofMillis(400))', short],
    elapsed: ['source.elapsed()', either({ source: '-1--2----3|' }, {})],
    timestamp: ['source.timestamp()', either({ source: '-1--2----3|' }, {})],
    timed: ['source.timed().map((timed) => timed.elapsed().toMillis())', either({ source: '-1--2----3|' }, {})],
    timeout: ['source.timeout(Duration.ofMillis(350))', either({ source: '-1-2----3|' }, { source: '------1' })],

    onErrorResume: ['source.onErrorResume(() => other)', { ...failing, ...either({ other: '-a-b|' }, {}) }],
    onErrorReturn: ['source.onErrorReturn(0)', failing],
    onErrorComplete: ['source.onErrorComplete()', failing],
    onErrorMap: ["source.onErrorMap((cause) => new Error('no stock', { cause }))", failing],
    onErrorContinue:
      "const risky = source.map((n) => { if (n % 2) throw new Error('odd'); return n; });\nrisky.onErrorContinue((error, n) => console.log(`skipped ${n}`))",
    onErrorStop:
      "const risky = source.map((n) => { if (n % 2) throw new Error('odd'); return n; });\nrisky.onErrorStop().onErrorContinue((error, n) => console.log(`skipped ${n}`))",
    retry: ['source.retry(2)', failingSoon],
    retryWhen: ['source.retryWhen(Retry.fixedDelay(1, Duration.ofMillis(300)))', failingSoon],
    repeat: ['source.repeat(1)', short],
    repeatWhen: [
      'source.repeatWhen((rounds) => rounds.take(2).delayElements(Duration.ofMillis(100)))',
      either({ source: '-1|' }, { source: '--1' }),
    ],

    doOnNext: 'source.doOnNext((n) => console.log(`saw ${n}`))',
    doOnError: ['source.doOnError((error) => console.log(`saw ${error.message}`))', failing],
    doOnTerminate: "source.doOnTerminate(() => console.log('ending'))",
    doAfterTerminate: "source.doAfterTerminate(() => console.log('ended'))",
    doOnEach: 'source.doOnEach((signal) => console.log(`saw ${signal}`))',
    doOnSubscribe: "source.doOnSubscribe(() => console.log('subscribed'))",
    doOnRequest: 'source.doOnRequest((count) => console.log(`asked for ${count}`))',
    doOnCancel: ["source.doOnCancel(() => console.log('cancelled'))", cancelled],
    doFirst: "source.doFirst(() => console.log('second')).doFirst(() => console.log('first'))",
    doFinally: ['source.doFinally((type) => console.log(`ended by ${type}`))', cancelled],
    doOnDiscard: 'source.filter((n) => n > 2).doOnDiscard(Number, (n) => console.log(`discarded ${n}`))',
    contextWrite:
      "const scaled = $.deferContextual((context) => source.map((n) => n * context.get('by')));\nscaled.contextWrite(Context.of('by', 10))",
    log: "source.log('shop')",

    publishOn: 'source.publishOn(Schedulers.boundedElastic())',
    cancelOn: ['source.cancelOn(Schedulers.single())', cancelled],
  };
}
