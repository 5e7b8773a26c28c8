import { count, flux, late, mono, other, time, type Part } from './parts.ts';
import { int } from './random.ts';

const three = (make: Part): string => `${make()}, ${make()}, ${make()}`;
export const factories: Part[] = [
  ...[
    'concat',
    'concatDelayError',
    'merge',
    'mergeSequential',
    'zip',
    'firstWithSignal',
    'firstWithValue',
    'mergeComparing',
  ].map((name) => () => `Flux.${name}(${three(flux)})`),
  ...['zip', 'zipDelayError', 'when', 'whenDelayError', 'firstWithSignal', 'firstWithValue'].map(
    (name) => () => `Mono.${name}(${three(mono)})`,
  ),
  () => `Flux.mergeDelayError(4, ${three(flux)})`,
  () => `Flux.combineLatest(${flux()}, ${other()}, (x, y) => x * 100 + y)`,
  () => `Flux.interval(${time()}).take(${int(2, 6)})`,
  () => `Flux.interval(${time()}, ${time()}).take(${int(2, 6)}, false)`,
  () => `Mono.delay(${time()})`,
  () => `Flux.range(${count()}, ${int(0, 6)})`,
  () => `Mono.from(${flux()})`,
  () => `Mono.sequenceEqual(${flux({ length: 1 })}, ${flux({ length: 1 })})`,
  () => `Flux.using(() => note("out", "open"), r => ${flux()}, r => note("out", "close"))`,
  () => `Flux.usingWhen(${mono()}, r => ${flux()}, r => ${mono('|')}, (r, e) => ${mono('|')}, r => ${mono('|')})`,
  () =>
    `Flux.generate(() => 0, (n, sink) => doThen(() => onlyIf(n == ${int(1, 6)}, () => sink.complete()), doThen(() => sink.next(note("made", n)), n + 1)))`,
  ...['BUFFER', 'DROP', 'LATEST', 'ERROR'].map(
    (strategy) => () =>
      `Flux.create(sink => ${flux()}.subscribe(x => sink.next(x), e => sink.error(e), () => sink.complete()), FluxSink.OverflowStrategy.${strategy})`,
  ),
  ...[
    'unicast().onBackpressureBuffer()',
    'multicast().onBackpressureBuffer()',
    'multicast().directBestEffort()',
    'multicast().directAllOrNothing()',
    'replay().all()',
    'replay().limit(2)',
    'replay().latest()',
  ].map(
    (kind) => () =>
      `given(Sinks.many().${kind}, sink => also(sink.asFlux(), ${late('sink.asFlux()')}, ${flux({ timed: true })}.subscribe(x => note("emit", sink.tryEmitNext(x)), e => note("emit", sink.tryEmitError(e)), () => note("emit", sink.tryEmitComplete()))))`,
  ),
  ...[
    'share()',
    'cache()',
    'cache(1)',
    'publish().autoConnect(2)',
    'publish().refCount(2)',
    'replay(2).autoConnect()',
    'replay(ms(200)).autoConnect()',
    'cache(ms(300))',
  ].map((kind) => () => `given(${flux({ timed: true })}.${kind}, hot => also(hot, ${late('hot')}))`),
  ...['cache()', 'cache(ms(200))', 'share()', 'cacheInvalidateIf(x => x % 2 == 0)'].map(
    (kind) => () => `given(${mono()}.${kind}, hot => also(hot, ${late('hot')}))`,
  ),
];
