import { format } from 'node:util';
import { describe, expect, test } from 'vitest';
import { examplesIn } from '../../course/authoring/examples.ts';
import { runExample } from '../../course/authoring/run-example.ts';
import { loadCatalogue } from '../../course/catalogue/catalogue.ts';
import { readText } from '../../course/catalogue/read-text.ts';
import { marbleFigure } from '../marbles/diagram/figure.ts';
import { layOut } from '../marbles/diagram/layout.ts';
import { outlineOf } from '../marbles/diagram/rows.ts';
import { resolveInNode } from '../marbles/section.ts';
import { traceProgram } from '../marbles/tracer/run.ts';

const IMPORTS = `import { Duration, Flux, Mono, Schedulers, Sinks } from 'fluxlings'; import { after } from 'fluxlings/util';`;
const run = (code) => traceProgram(IMPORTS + code, { format });

/** Each row of the diagram, as its label and then its signals. */
async function rowsOf(code) {
  const { trace, failure } = await run(code);
  expect(failure).toBeUndefined();
  const { rows, signals } = outlineOf(trace);
  const word = ({ kind, text }) => (kind === 'next' ? text : kind === 'request' ? `^${text}` : kind);
  return rows.map((row) => [
    row.label,
    signals
      .filter((signal) => signal.row === row)
      .map(word)
      .join(' '),
  ]);
}

/** Stack frames and the running numbers of loggers differ from one run to the next. */
const comparable = (text) =>
  text
    .replace(/^\s+at .*\n?/gm, '')
    .replace(/(reactor\.\w+)\.\d+|(example\.ts:\d+):\d+/g, '$1$2')
    .trim();

describe('the tracer', () => {
  test('records requests and cancel going up, and values coming down', async () => {
    expect(await rowsOf('Flux.range(1, 9).take(2).subscribe();')).toEqual([
      ['Flux.range(1, 9)', 'subscribe ^2 1 2 cancel'],
      ['.take(2)', 'subscribe ^∞ 1 2 complete'],
    ]);
  });

  test('marks the values that used none of a limited demand', async () => {
    const evens = 'Flux.range(1, 9).filter((n) => n % 2 === 0)';
    const { trace } = await run(`${evens}.take(2).subscribe();`);
    expect(trace.signals.filter(({ refused }) => refused).map(({ text }) => text)).toEqual(['1', '3']);
    const { markup } = marbleFigure(trace);
    expect(markup).toContain('request(2), value 1 (refused or held below: used no demand), value 2,');
    expect(markup).toContain('</svg>refused or held below: used no demand');
    expect(marbleFigure((await run(`${evens}.subscribe();`)).trace).markup).not.toContain('refused');
  });

  test('records the time and the worker of each signal', async () => {
    const { trace } = await run('Mono.just(1).delayElement(Duration.ofSeconds(2)).subscribe();');
    expect(trace.signals.filter(({ kind }) => kind === 'next')).toMatchObject([
      { time: 0, worker: 'main' },
      { time: 2000, worker: 'parallel-1' },
    ]);
  });

  test('shows a fused source as polled', async () => {
    const code = 'Flux.just(1, 2).publishOn(Schedulers.single()).subscribe();';
    expect((await rowsOf(code))[0]).toEqual(['Flux.just(1, 2)', 'subscribe 1 2 complete']);
    expect((await run(code)).trace.lanes[1].shortcut).toBe('fused');
  });

  test('gives overlapping inners a row each, and leaves out what util builds', async () => {
    const rows = await rowsOf('Flux.just(20, 10).flatMap((n) => after(n, n).map((m) => m + 1)).subscribe();');
    expect(rows.slice(1, 3)).toEqual([
      ['after(n, n).map((m) => m + 1)', 'subscribe ^32 21 complete'],
      ['after(n, n).map((m) => m + 1)', 'subscribe ^32 11 complete'],
    ]);
    expect(rows).toHaveLength(4);
  });

  test('keeps resubscriptions on one row', async () => {
    const [[, signals]] = await rowsOf(`after(5, new Error('no')).retry(1).subscribe(null, () => {});`);
    expect(signals).toBe('subscribe ^∞ error subscribe ^∞ error');
  });

  test('draws a shared source once, and each subscriber apart', async () => {
    const rows = await rowsOf('const hot = Flux.just(1, 2).publish().refCount(2); hot.subscribe(); hot.subscribe();');
    expect(rows.map(([label]) => label).sort()).toEqual([
      '.publish().refCount(2)',
      '.publish().refCount(2)',
      'Flux.just(1, 2)',
    ]);
  });

  test('does not take a subscription made in a callback for an inner', async () => {
    const { trace } = await run('Mono.just(1).doOnNext(() => Mono.just(2).subscribe()).subscribe();');
    expect(trace.lanes.filter(({ consumer }) => consumer === undefined)).toHaveLength(2);
  });

  test('runs hand-set timers on the virtual clock', async () => {
    const { trace, unfinished } = await run(`Flux.create((sink) => {
      const timer = setInterval(() => sink.next(1), 500);
      sink.onDispose({ dispose: () => clearInterval(timer), isDisposed: () => false });
    }).take(2).subscribe();`);
    expect([trace.signals.at(-1).time, unfinished]).toEqual([1000, undefined]);
  });

  test('leaves the clock to a verifier, and carries on after it', async () => {
    const { trace, failure, printed } = await run(`import { StepVerifier } from 'fluxlings/testing';
      const hour = Duration.ofHours(1);
      await StepVerifier.withVirtualTime(() => Flux.interval(hour).take(2))
        .expectSubscription().expectNoEvent(hour).expectNext(0).expectNoEvent(hour).expectNext(1).verifyComplete();
      console.log(await Mono.delay(hour).block());`);
    expect([failure, printed, trace.signals.at(-1).time]).toEqual([undefined, ['0'], 3 * 3_600_000]);
  });

  test("names a repeated inner after the program's own function", async () => {
    const rows = await rowsOf(
      'const call = (n) => after(5, n).hide(); Flux.just(1, 2).concatMap((n) => call(n)).subscribe();',
    );
    expect(rows[1][0]).toBe('call(n)');
  });

  test('stops an endless timer, and says what it left out', async () => {
    const { trace, unfinished } = await run('Flux.interval(Duration.ofMillis(1)).subscribe();');
    expect(unfinished).toMatch(/still going/);
    expect(marbleFigure(trace).markup).toContain('only its first signals are drawn');
    const wide = await run('Flux.range(1, 30).flatMap((n) => after(9, n)).subscribe();');
    expect(marbleFigure(wide.trace).markup).toContain('Only 16 of its 32 lanes');
  });

  test('reports what a program throws, with its line', async () => {
    expect((await run('\n\nFlux.range(1, -1);')).failure).toMatch(/^Line 3: IllegalArgumentError/);
    expect((await run('Flux.jst(1);')).failure).toBe('Line 1: TypeError: Flux.jst is not a function');
    expect((await run('\nconst = ;')).failure).toMatch(/^Line 2: SyntaxError/);
  });

  test.for([
    `Flux.range(1, 3).map((n) => n).log('a').publishOn(Schedulers.single()).log('b').subscribe();`,
    `Flux.range(1, 4).log('a').filter((n) => n > 2).take(1).subscribe();`,
    `Mono.empty().log('a').subscribe(); Mono.empty().defaultIfEmpty(1).subscribe(console.log);`,
    `Mono.fromCallable(async () => 1).flatMapMany((n) => Flux.just(n)).log('a').subscribe();`,
    `Mono.just(1).subscribeOn(Schedulers.single()).log('a').subscribe();`,
    `const a = Flux.range(1, 2).log('a').hide(); a.zipWith(a).zipWith(a).mergeWith(a).mergeWith(a).log('b').subscribe();`,
    `Flux.range(1, 4).groupBy((n) => n % 2).flatMap((group) => group.log('g' + group.key())).subscribe();`,
    `const hot = Flux.range(1, 2).replay(); hot.log('a').subscribe(); hot.connect(); hot.log('b').subscribe();`,
    `const none = undefined; console.log(none?.a().b(), (1, 'x').repeat(2), new (class extends Map { has() { return super.has(1); } })().has());`,
  ])('changes nothing that %s prints', async (code) => {
    const { printed } = await run(code);
    expect(printed.join('\n')).toBe(await runExample({ code: IMPORTS + code, realTime: false }));
  });
});

describe('a diagram', () => {
  test('spreads the signals of one instant in their order, and lines up a value that is passed on', async () => {
    const { trace } = await run('Flux.just(1, 2).map((n) => n * 10).subscribe();');
    const { marks } = layOut(outlineOf(trace).signals, new Map());
    const [one, ten, two] = ['1', '10', '2'].map((text) => marks.find(({ caption }) => caption === text).x);
    expect(ten).toBe(one);
    expect(two - one).toBeGreaterThan(26);
  });

  test('keeps markup in values, errors and code as text', async () => {
    const { trace } = await run(
      `Flux.just('"><img>').concatWith(Mono.error(new Error('<img>'))).subscribe(null, () => {});`,
    );
    expect(marbleFigure(trace).markup).not.toContain('<img');
    expect(marbleFigure(trace).markup).toContain('value &quot;&gt;&lt;img&gt;');
  });

  test('has a text alternative with requests, times and workers', async () => {
    const { trace } = await run('after(1500, 7).subscribe();');
    expect(marbleFigure(trace).markup).toContain(
      'At 0 ms: subscribed, request(unbounded). At 1.5 s: value 7 on parallel-1, complete.',
    );
  });
});

describe.for(loadCatalogue().lessons)('the diagrams of $folder', ({ files }) => {
  test('are drawn without changing what their examples print', async () => {
    const lines = readText(files.readme).split('\n');
    for (const { code, line, output } of examplesIn(files.readme)) {
      if (!lines[line - 1].includes('diagram')) continue;
      const { trace, printed, failure } = await traceProgram(code, { format, resolve: resolveInNode });
      expect({ line, failure, printed: comparable(printed.join('\n')) }).toEqual({ line, printed: comparable(output) });
      expect(marbleFigure(trace).markup, `line ${line}`).toContain('<svg');
    }
  });
});
