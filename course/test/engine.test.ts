import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { moduleFile } from '../catalogue/workspace.ts';
import { nodeChecker } from '../checking/node-checker.ts';
import { explain, judgeMistakes } from '../diagnosis/mistakes.ts';
import { DEFAULT_SEED } from '../engine/verdict.ts';
import { FILES, fixtureCourse, greetings, RIGHT, suite } from './fixture.ts';

const checker = nodeChecker();
afterAll(() => checker.close());

async function judge(...trials) {
  const verdicts = [];
  for await (const verdict of checker.judge(trials.map((trial) => ({ seed: DEFAULT_SEED, ...trial }))))
    verdicts.push(verdict);
  return verdicts;
}

// For each exercise: the answer, its tests, and what the first failure must say, if there is to be one.
const CASES = {
  matchers: ['() => ({ a: [1, 2] })', `test('t', () => expect(f()).toMatchObject({ a: expect.arrayContaining([2]) }))`],
  mismatch: ['() => 1', `test('t', () => expect(f(), 'cups').toBe(2))`, 'cups: expected'],
  rejects: ['async () => { throw new Error("no") }', `test('t', () => expect(f()).rejects.toThrow('no'))`],
  spies: [
    '(call) => console.log(call(1))',
    `test('t', () => {
      const log = vi.spyOn(console, 'log').mockImplementation(() => {});
      f(vi.fn(() => 'x'));
      expect(log).toHaveBeenCalledExactlyOnceWith('x');
    });
    test('restored', () => expect(console.log.mock).toBeUndefined())`,
  ],
  table: [
    '(n) => n * 2',
    `test.each([[1, 2], [2, 5]])('%i gives %i', (n, twice) => expect(f(n), 'twice ' + n).toBe(twice))`,
    'twice 2: expected',
  ],
  hooks: [
    '() => {}',
    `const seen = [];
    beforeEach(() => { seen.push('before'); return () => seen.push('teardown'); });
    afterEach(() => { seen.push('after'); });
    describe('inner', () => { afterEach(() => { seen.push('inner'); }); test('first', () => {}); test('second', () =>
      expect(seen).toEqual(['before', 'inner', 'after', 'teardown', 'before'])); })`,
  ],
  swallowedTodo: ['() => { try { todo() } catch {} }', `test('t', () => f())`, 'Not started'],
  neverVerified: [
    '() => {}',
    `test('t', () => { StepVerifier.create(Mono.just(1)).expectNext(1); })`,
    'never verified',
  ],
  neverAwaited: [
    '() => {}',
    `test('t', () => { StepVerifier.create(Mono.empty()).verifyComplete(); })`,
    'never awaited',
  ],
  seeded: [
    '() => {}',
    `let first;
    test('a', () => { first = faker.string.uuid(); });
    test('b', () => expect(faker.string.uuid()).toBe(first))`,
  ],
  cleanSlate: [
    '() => {}',
    `let ticks = 0;
    test('leaves a mess', () => { Flux.interval(Duration.ofMillis(1)).subscribe(() => ticks++); VirtualTimeScheduler.getOrSet(); });
    test('finds none', async () => {
      const before = ticks;
      await new Promise((resolve) => setTimeout(resolve, 20));
      expect([ticks, VirtualTimeScheduler.isFactoryEnabled()]).toEqual([before, false]);
    })`,
  ],
  realNode: [
    '() => {}',
    `test('has sockets, threads and rxjs', async () => {
      const [{ createServer }, { Worker }, { once }, rx] = [await import('node:http'), await import('node:worker_threads'), await import('node:events'), await import('rxjs')];
      const server = createServer((_request, response) => response.end('hi')).listen(0, '127.0.0.1');
      await once(server, 'listening');
      expect(await (await fetch('http://127.0.0.1:' + server.address().port)).text()).toBe('hi');
      server.close();
      const worker = new Worker('import("node:worker_threads").then((t) => t.parentPort.postMessage(7))', { eval: true });
      expect(await once(worker, 'message')).toEqual([7]);
      expect(await rx.firstValueFrom(rx.of(1))).toBe(1);
    }, 30000)`,
  ],
};

describe('the engine and Vitest', () => {
  const entries = Object.entries(CASES);
  const answers = `import { todo } from 'fluxlings/util';\n${entries.map(([name, [code]]) => `export const ${name} = ${code};`).join('\n')}`;
  const tests = suite(
    entries.map(([name, [, body]]) => `describe('${name}', () => { const f = answers.${name}; ${body} });`).join('\n'),
  );
  let verdicts, assertions;

  beforeAll(async () => {
    const files = { 'lessons/03-cases/exercise.ts': answers, 'lessons/03-cases/exercise.test.ts': tests };
    const course = fixtureCourse(files, () => {});
    verdicts = await judge(...entries.map(([exercise]) => ({ exercise, answers, suite: tests })));
    await course.vitest(['lessons/03-cases', '--reporter=json', '--outputFile=report.json']);
    assertions = JSON.parse(course.read('report.json')).testResults[0].assertionResults;
    course.remove();
  }, 120_000);

  test.each(entries)('agree on %s', (name, [, , message]) => {
    const ours = verdicts.find(({ exercise }) => exercise === name).failures;
    const theirs = assertions.filter(({ ancestorTitles, status }) => ancestorTitles[0] === name && status === 'failed');
    const expected = message ? [expect.stringContaining(message)] : [];
    expect(ours.map((failure) => failure.message)).toEqual(expected);
    expect(theirs.flatMap(({ failureMessages }) => failureMessages)).toEqual(expected);
    expect(ours.map((failure) => failure.test)).toEqual(theirs.map(({ title }) => title));
  });
});

describe('diagnosis', () => {
  const tests = FILES['lessons/01-greetings/exercise.test.ts'];
  const attempt = (exercise, body) => ({ exercise, suite: tests, answers: greetings({ [exercise]: body }) });

  test("keeps only the learner's frames, even of an error that travelled as a signal", async () => {
    const [direct, signalled] = await judge(
      attempt('greet', 'console.log("here");\nreturn Mono.jusst(name);'),
      attempt('countTo', 'return Flux.range(1, 3)\n.map((n) => n.missing.field);'),
    );
    expect(direct.failures[0]).toMatchObject({
      message: 'TypeError: Mono.jusst is not a function',
      frames: [{ line: 7, functionName: 'greet' }],
      output: ['here'],
    });
    expect(signalled.failures[0].frames).toEqual([{ line: 12 }]);
  });

  test('recognises a mistake by its behaviour, however it is written', async () => {
    const mistakes = FILES['solutions/01-greetings/mistakes.ts'];
    const sources = { suite: tests, solution: greetings(RIGHT), mistakes, seed: DEFAULT_SEED };
    const recorded = await judgeMistakes(checker, sources, ['greet', 'countTo']);
    const verdicts = await judge(
      attempt('countTo', 'return Flux.range(1, last).map((n) => n - 1);'),
      attempt('countTo', 'return Flux.fromArray([1, 2, 3, 4].slice(0, last + 1));'),
      attempt('greet', 'return Mono.fromSupplier(() => name);'),
      attempt('countTo', '// Flux.range(0, last)\nreturn Flux.range(5, last);'),
    );
    expect(verdicts.map((verdict) => explain(verdict, recorded))).toEqual([
      'That starts at zero.',
      'That goes too far.',
      'That is the bare name.',
      undefined,
    ]);
  });
});

test('the engine, the diagnosis and the text tools need nothing from Node', async () => {
  const names = [
    'engine/serve',
    'engine/checker',
    'diagnosis/mistakes',
    'diagnosis/timeline',
    'text/readme',
    'text/restore',
  ];
  const entryPoints = names.map((name) => moduleFile(`course/${name}`));
  const { errors } = await build({ entryPoints, bundle: true, platform: 'browser', write: false, outdir: 'unused' });
  expect(errors).toEqual([]);
});
