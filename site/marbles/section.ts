import { createRequire } from 'node:module';
import { CourseError } from '../../course/catalogue/errors.ts';
import * as nodeUtil from '../../util/node/index.ts';
import type { Section } from '../generator/section.ts';
import { marbleFigure } from './diagram/figure.ts';
import { traceProgram } from './tracer/run.ts';

const require = createRequire(import.meta.url);

/** Finds the modules that an example may import when it runs in Node. */
export function resolveInNode(name: string): object {
  return name === 'fluxlings/util/node' ? nodeUtil : require(name);
}

/** Draws each `ts diagram` example by running it. */
export const marbles: Section = {
  styles: ['site/marbles/marbles.css'],
  workers: { tracer: 'site/marbles/worker' },
  async drawDiagram({ code, file, line }) {
    const { trace, failure } = await traceProgram(code, { resolve: resolveInNode });
    if (failure) throw new CourseError(`${file}:${line}: this example cannot be drawn. ${failure}`);
    return marbleFigure(trace);
  },
};
