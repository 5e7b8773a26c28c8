// The site's worker and the terminal's process judge every starter and solution that a browser can run, and must agree.
import { expect, onTestFinished } from 'vitest';
import { loadCatalogue } from '../../../course/catalogue/catalogue.ts';
import { nodeChecker } from '../../../course/checking/node-checker.ts';
import { judgeExercises } from '../../../course/checking/trials.ts';
import { behaviourOf } from '../../../course/diagnosis/mistakes.ts';
import { Checker } from '../../../course/engine/checker.ts';
import { DEFAULT_SEED } from '../../../course/engine/verdict.ts';
import { lessonPath } from '../../generator/paths.ts';
import { dataOf } from './bench.ts';
import { test } from './fixtures.ts';

// The site always uses the default seed.
delete process.env.FLUXLINGS_SEED;

/** A checker whose sandboxes are the site's workers, in `page`. */
async function checkerIn(page) {
  const sandboxes = [];
  await page.exposeFunction('reply', (id, message) => sandboxes[id].onReply(message));
  await page.exposeFunction('die', (id, reason) => sandboxes[id].onDeath(reason));
  await page.goto('');
  return new Checker((events) => {
    const started = page.evaluateHandle(
      (id) =>
        Object.assign(new Worker('assets/engine.js', { type: 'module' }), {
          onmessage: ({ data }) => window.reply(id, data),
          onerror: ({ message }) => window.die(id, `The worker failed: ${message}`),
        }),
      sandboxes.push(events) - 1,
    );
    const call = (method, argument?) =>
      started
        .then((handle) => handle.evaluate((worker, [name, value]) => worker[name](value), [method, argument]))
        .catch((error) => events.onDeath(error.message));
    return { send: (request) => void call('postMessage', request), kill: () => void call('terminate') };
  });
}

const summaryOf = (verdict) => ({
  status: verdict.status,
  testsPassed: verdict.testsPassed,
  behaviour: JSON.parse(behaviourOf(verdict)),
});

test.for(loadCatalogue().lessons)('$folder has the same verdicts in a browser', async (lesson, { page }) => {
  const exercises = lesson.exercises.filter(({ needsNode }) => !needsNode);
  const data = dataOf(lessonPath(lesson));
  const [browser, node] = [await checkerIn(page), nodeChecker()];
  onTestFinished(() => [browser, node].forEach((checker) => checker.close()));

  for (const answers of ['starter', 'solution']) {
    const trials = exercises.map(({ name }) => ({
      exercise: name,
      suite: data.suite,
      answers: data[answers],
      seed: DEFAULT_SEED,
    }));
    const [inBrowser, inNode] = [[], []];
    for await (const verdict of browser.judge(trials)) inBrowser.push(summaryOf(verdict));
    for await (const { verdict } of judgeExercises(node, exercises, { answers })) inNode.push(summaryOf(verdict));
    expect(inBrowser, answers).toEqual(inNode);
    expect(inBrowser.map(({ status }) => status === 'passed')).toEqual(exercises.map(() => answers === 'solution'));
  }
});
