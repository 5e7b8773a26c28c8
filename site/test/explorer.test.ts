import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../../course/catalogue/catalogue.ts';
import { Flux, Mono } from '../../reactor/index.ts';
import { readOperators } from '../explorer/operators.ts';
import { programOf } from '../explorer/program.ts';
import { moved, SPAN } from '../explorer/scenario.ts';
import { NOT_SHAPING, scenariosOf } from '../explorer/scenarios/index.ts';
import { lessonsTeaching, lessonTexts } from '../explorer/teaching.ts';
import { outlineOf } from '../marbles/diagram/rows.ts';
import { traceProgram } from '../marbles/tracer/run.ts';
import { runExample } from '../../course/authoring/run-example.ts';
import { fragmentOf, programIn } from '../playground/link.ts';

describe.for([
  ['Flux', Flux],
  ['Mono', Mono],
])('the operators of %s', ([kind, type]) => {
  const operators = readOperators(kind).filter(({ name }) => !NOT_SHAPING.includes(name));
  const scenarios = scenariosOf(kind);

  test('each have a scenario and a doc comment, and none is left over', () => {
    expect([...scenarios.keys()].sort()).toEqual(operators.map(({ name }) => name).sort());
    for (const { name, isStatic, overloads } of operators) {
      expect((isStatic ? type : type.prototype)[name], name).toBeTypeOf('function');
      expect(overloads[0].description, name).not.toBe('');
    }
  });

  test('are each used by their scenario, which runs to its end and is drawn whole', async () => {
    for (const [name, scenario] of scenarios) {
      const { trace, failure, unfinished, printed } = await traceProgram(programOf(scenario));
      const { rows, omissions } = outlineOf(trace);
      const subscribers = scenario.code.includes('.subscribe()') ? 2 : 1;
      expect.soft(scenario.code).toContain(`.${name}(`);
      expect.soft({ name, failure, unfinished, omissions }).toEqual({ name, omissions: [] });
      expect.soft(rows.filter(({ consumer }) => !consumer).length, name).toBe(subscribers);
      expect.soft(printed.join('\n'), name).not.toMatch(/needs|is not a function|is not defined/);
    }
  });

  test('print the same with and without the tracer', async () => {
    // Without the tracer, setTimeout is the host's. This one waits on the virtual clock in the same way.
    const timer = `import { VirtualTimeScheduler as Virtual } from 'fluxlings/testing';
      const setTimeout = (task, millis) => Virtual.get().clock.after(millis, task);\n`;
    for (const [name, scenario] of scenarios) {
      const { printed } = await traceProgram(programOf(scenario));
      const plain = await runExample({ code: timer + programOf(scenario), realTime: false });
      expect.soft(printed.join('\n'), name).toBe(plain);
    }
  });

  test('still run with their first marble, or their first request, at either end', async () => {
    for (const [name, { code, tracks }] of scenarios) {
      for (const [index, time] of [
        [0, 0],
        [0, SPAN],
        [tracks.length - 1, SPAN],
      ]) {
        const run = await traceProgram(programOf({ code, tracks: tracks.with(index, moved(tracks[index], 0, time)) }));
        expect.soft(run.failure ?? run.unfinished, name).toBeUndefined();
      }
    }
  });
});

test('moving a marble changes what the library computes', async () => {
  const { code, tracks } = scenariosOf('Flux').get('merge');
  const { printed } = await traceProgram(programOf({ code, tracks: tracks.with(0, moved(tracks[0], 0, 260)) }));
  expect(printed.slice(0, 3)).toEqual(['Received : a', 'Received : 1', 'Received : 2']);
});

test('an ending stays after the values', () => {
  const [source] = scenariosOf('Flux').get('map').tracks;
  expect(moved(source, 0, 5000).marbles.map(({ time }) => time)).toEqual([1000, 300, 500, 700, 1000]);
  expect(moved(source, 4, 0).marbles.at(-1).time).toBe(700);
});

test('an operator links to the lesson that introduces it', () => {
  const range = readOperators('Flux').find(({ name }) => name === 'range');
  expect(lessonsTeaching(range, lessonTexts(loadCatalogue().lessons))[0].slug).toBe('flux');
});

describe('a link to the playground', () => {
  test('carries any text', () => {
    const program = "console.log('thé ☕ <b>?>>~~');\n";
    expect(fragmentOf(program)).toMatch(/^#code=1\.\d+\.[\w-]+$/);
    expect(programIn(fragmentOf(program))).toBe(program);
  });

  test('says what is wrong with it', () => {
    expect(() => programIn(fragmentOf('Flux.range(1, 9)').slice(0, -4))).toThrow('cut short');
    expect(() => programIn('#code=1.4.%%%%')).toThrow('damaged');
    expect(() => programIn('#code=2.0.')).toThrow('another version');
    expect(() => fragmentOf('x'.repeat(48_001))).toThrow('Shorten it');
    expect(programIn('#content')).toBeUndefined();
  });
});
