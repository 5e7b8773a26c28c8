import { joinedLate, unbounded, type Sketches } from './notation.ts';

const PACED = { subscriber: '1--2---2' };
const OUTER = { source: '-1-2-3|' };
const REPEATING = { source: '-1-1-2-2-1|' };
const BUSY = { source: '-12-3--45|' };
const SORTED = { source: '-1-4--5|', other: '--2-3---6|' };
const PRIORITIES = { source: '-4-5--6|', other: '--1-2---3|', subscriber: '1----*' };
const FAILING_FIRST = { source: '-1-#', other: '--a--b|' };
const SLOW = { source: '-1-2-3-4-|', subscriber: '1-----1-*' };
const INNER = '(n) => timeline([[50, n * 10], [300, n * 10 + 1]])';
const RISKY_INNER = "(n) => after(250, n === 1 ? new Error('no 1') : n * 10)";
const GATHER = '.flatMap((window) => window.collectList())';
const BY_SIZE = '(a, b) => a - b';

/** The operators that end with one value. */
const SUMMING_UP = unbounded({
  reduce: 'source.reduce((total, n) => total + n)',
  reduceWith: 'source.reduceWith(() => 100, (total, n) => total + n)',
  collect: ['source.collect(() => new Set(), (set, n) => set.add(n))', REPEATING],
  collectList: 'source.collectList()',
  collectMap: 'source.collectMap((n) => n % 2)',
  collectMultimap: 'source.collectMultimap((n) => n % 2)',
  collectSortedList: ['source.collectSortedList()', { source: '-3-1-4-2-|' }],
  count: ['source.count()', { source: '-a-b-c-|' }],
  all: 'source.all((n) => n < 3)',
  any: 'source.any((n) => n > 2)',
  hasElement: 'source.hasElement(3)',
  hasElements: 'source.hasElements()',
  next: 'source.next()',
  elementAt: 'source.elementAt(2)',
  last: 'source.last()',
  single: 'source.single()',
  singleOrEmpty: ['source.singleOrEmpty()', { source: '--1---|' }],
  ignoreElements: 'source.ignoreElements()',
  shareNext: joinedLate('source.shareNext()', 400),
});

const BATCHING = unbounded({
  buffer: ['source.buffer(2)', { source: '-1-2-3-4-5|', subscriber: '1-*' }],
  bufferTimeout: ['source.bufferTimeout(3, Duration.ofMillis(250))', { source: '-123-4---5|' }],
  bufferUntil: 'source.bufferUntil((n) => n === 3)',
  bufferWhile: 'source.bufferWhile((n) => n !== 3)',
  bufferUntilChanged: ['source.bufferUntilChanged()', REPEATING],
  bufferWhen: ['source.bufferWhen(other, () => after(350))', { other: '--a-b|' }],
  window: `source.window(2)${GATHER}`,
  windowTimeout: [`source.windowTimeout(3, Duration.ofMillis(350))${GATHER}`, { source: '-123-4--5|' }],
  windowUntil: `source.windowUntil((n) => n === 3)${GATHER}`,
  windowWhile: `source.windowWhile((n) => n !== 3)${GATHER}`,
  windowUntilChanged: [`source.windowUntilChanged()${GATHER}`, REPEATING],
  windowWhen: [`source.windowWhen(other, () => after(350))${GATHER}`, { other: '--a-b|' }],
  groupBy: "source.groupBy((n) => (n % 2 ? 'odd' : 'even')).flatMap((group) => group.collectList())",
});

export const FLUX_SKETCHES: Sketches = {
  ...SUMMING_UP,
  ...BATCHING,

  just: ["Flux.just('a', 'b', 'c')", PACED],
  fromArray: ['Flux.fromArray([1, 2, 3])', PACED],
  fromIterable: ['Flux.fromIterable(new Set([1, 1, 2, 3]))', PACED],
  fromStream: ['Flux.fromStream(() => [1, 2, 3].values())', PACED],
  from: [
    'async function* pages() { yield 1; await sleep(Duration.ofMillis(400)); yield 2; }\nFlux.from(pages())',
    PACED,
  ],
  range: ['Flux.range(1, 5)', PACED],
  interval: ['Flux.interval(Duration.ofMillis(200)).take(6, false)', { subscriber: '2--1' }],
  generate: ['Flux.generate(() => 1, (n, sink) => (sink.next(n), n * 2))', PACED],
  create: ['Flux.create((sink) => sink.next(1).next(2).next(3).complete())', PACED],
  push: ["Flux.push((sink) => sink.next(1).next(2).next(3).complete(), 'LATEST')", PACED],

  hide: ['Flux.range(1, 3).hide().publishOn(Schedulers.single())', PACED],
  index: ['source.index()', { source: '-a--b--c-|' }],
  scan: 'source.scan((total, n) => total + n)',
  scanWith: 'source.scanWith(() => 100, (total, n) => total + n)',
  sort: ['source.sort()', { source: '-3-1-2-|' }],

  take: 'source.take(3)',
  takeWhile: 'source.takeWhile((n) => n < 3)',
  takeUntil: 'source.takeUntil((n) => n === 3)',
  takeLast: 'source.takeLast(2)',
  skip: 'source.skip(2)',
  skipLast: 'source.skipLast(2)',
  skipWhile: 'source.skipWhile((n) => n < 3)',
  skipUntil: 'source.skipUntil((n) => n === 3)',
  skipUntilOther: ['source.skipUntilOther(other)', { other: '----a-|' }],
  distinct: ['source.distinct()', REPEATING],
  distinctUntilChanged: ['source.distinctUntilChanged()', REPEATING],

  flatMap: [`source.flatMap(${INNER})`, OUTER],
  flatMapSequential: [`source.flatMapSequential((n) => after(n === 1 ? 500 : 100, n * 10))`, OUTER],
  concatMap: [`source.concatMap(${INNER})`, OUTER],
  switchMap: [`source.switchMap(${INNER})`, OUTER],
  flatMapDelayError: [`source.flatMapDelayError(${RISKY_INNER}, 4, 32)`, OUTER],
  flatMapSequentialDelayError: [`source.flatMapSequentialDelayError(${RISKY_INNER}, 4, 32)`, OUTER],
  concatMapDelayError: [`source.concatMapDelayError(${RISKY_INNER})`, OUTER],
  concatMapIterable: ['source.concatMapIterable((n) => [n, -n])', { source: '-1---2---|' }],
  switchOnNext: [`Flux.switchOnNext(source.map(${INNER}))`, OUTER],
  switchOnFirst: ['source.switchOnFirst((first, all) => all.map((n) => n * first.get()))', { source: '-3-1-2-|' }],
  merge: 'Flux.merge(source, other)',
  mergeDelayError: ['Flux.mergeDelayError(32, source, other)', FAILING_FIRST],
  mergeSequential: ['Flux.mergeSequential(source, other)', { source: '-1---2|' }],
  mergeSequentialDelayError: ['Flux.mergeSequentialDelayError(32, source, other)', FAILING_FIRST],

  combineLatest: 'Flux.combineLatest(source, other, (n, letter) => letter + n)',
  withLatestFrom: 'source.withLatestFrom(other, (n, letter) => letter + n)',
  zipWithIterable: "source.zipWithIterable(['a', 'b', 'c'])",
  mergeComparing: [`Flux.mergeComparing(${BY_SIZE}, source, other)`, SORTED],
  mergeComparingWith: [`source.mergeComparingWith(other, ${BY_SIZE})`, SORTED],
  mergeComparingDelayError: [
    `Flux.mergeComparingDelayError(32, ${BY_SIZE}, source, other)`,
    { ...SORTED, source: '-1-4-#' },
  ],
  mergePriority: [`Flux.mergePriority(${BY_SIZE}, source, other)`, PRIORITIES],
  mergePriorityDelayError: [
    `Flux.mergePriorityDelayError(32, ${BY_SIZE}, source, other)`,
    { ...PRIORITIES, source: '-4-5--#' },
  ],
  join: [
    'source.join(other, () => after(250), () => after(50), (n, letter) => letter + n)',
    { source: '-1---2--|', other: '--a-b-c-|' },
  ],
  groupJoin: [
    'const joined = source.groupJoin(other, () => after(350), () => after(50), (n, letters) => letters.collectList());\njoined.flatMap((list) => list)',
    { source: '-1---2--|', other: '--a-b-c-|' },
  ],

  concat: ['Flux.concat(source, other)', { source: '-1-2|', other: '-a-b|' }],
  concatDelayError: ['Flux.concatDelayError(source, other)', FAILING_FIRST],
  concatWithValues: ['source.concatWithValues(8, 9)', OUTER],
  startWith: 'source.startWith(0)',

  delayElements: ['source.delayElements(Duration.ofMillis(200))', { source: '-123-|' }],
  delaySequence: ['source.delaySequence(Duration.ofMillis(400))', { source: '-123-|' }],
  sample: ['source.sample(Duration.ofMillis(330))', BUSY],
  sampleFirst: ['source.sampleFirst(Duration.ofMillis(250))', BUSY],
  sampleTimeout: ['source.sampleTimeout(() => after(150))', BUSY],

  onBackpressureBuffer: ['source.onBackpressureBuffer()', SLOW],
  onBackpressureDrop: ['source.onBackpressureDrop((n) => console.log(`dropped ${n}`))', SLOW],
  onBackpressureError: ['source.onBackpressureError()', SLOW],
  onBackpressureLatest: ['source.onBackpressureLatest()', SLOW],

  doOnComplete: "source.doOnComplete(() => console.log('completing'))",

  publish: [joinedLate('source.publish().autoConnect()', 400), { subscriber: '1-----*' }],
  replay: joinedLate('source.replay(1).autoConnect()', 400),
  cache: [joinedLate('source.cache()', 800), OUTER],
  share: joinedLate('source.share()', 400),

  subscribeOn: ['Flux.range(1, 4).subscribeOn(Schedulers.boundedElastic())', PACED],
  limitRate: ['source.limitRate(4)', { source: '-1-2-3-4-5|', subscriber: '*' }],
  parallel: "source.parallel(2).runOn(Schedulers.newParallel('rail', 2)).map((n) => n * 10).sequential()",
};
