import { expect } from 'vitest';
import { loadCatalogue } from '../../../course/catalogue/catalogue.ts';
import { lessonPath } from '../../generator/paths.ts';
import { dataOf, FIRST, GREETING, openBench, savedDraft } from './bench.ts';
import { overflowOf, PHONE, test } from './fixtures.ts';

test('a learner starts at the home page, solves an exercise and moves on', async ({ page }) => {
  await page.goto('');
  await page.getByRole('link', { name: 'Start the course' }).click();
  await page.getByRole('button', { name: 'Open the workbench' }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Not started: replace todo()').waitFor();

  await page.getByRole('button', { name: '1.1 greeting' }).click();
  await page.getByRole('textbox', { name: 'Your answers' }).focus();
  // The editor restores its selection a moment after it gets the focus.
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('todo()');
  await page.keyboard.insertText(GREETING);
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.getByText('Passed 1 test').waitFor();
  await page.getByRole('button', { name: 'Next: 1.2' }).click();
  expect(await page.locator('.task h2').textContent()).toBe('1.2 refusal');

  await page.goto('');
  await page.getByRole('link', { name: 'Continue with lesson 1' }).waitFor();
  expect(await page.locator('.lesson-card').first().textContent()).toMatch(/1 of \d+ exercises/);
});

test('a failure shows its timeline, and the explanation of a recorded mistake', async ({ page }) => {
  const bench = await openBench(page, '3.3', 'lessons/03-flux/');
  await bench.type('Flux.range(first, last)');
  expect(await bench.run()).toBe('failed');
  const [expected, actual] = await bench.result.locator('.timeline .parting td').allTextContents();
  expect(expected).toBe('onComplete()');
  expect(actual).toMatch(/^onNext\(\d+\)/);
  expect(await bench.result.locator('.explanation').textContent()).toContain('how many numbers to emit');
});

test('an error points at its line, and a syntax error takes no progress away', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type('Mono.just(name.shout())');
  expect(await bench.run()).toBe('failed');
  expect(await bench.result.textContent()).toMatch(/name\.shout is not a function.*line 6 in greeting/);

  await bench.replaceAll(dataOf(FIRST).solution);
  await bench.run();
  await page.getByRole('button', { name: '1.8 findUser: passed' }).waitFor();
  await bench.type(')');
  expect(await bench.run()).toBe('failed');
  expect(await bench.result.textContent()).toContain('Syntax error');
  expect(await page.locator('.step:not([data-status=passed])').count()).toBe(0);
});

test('the verdict is on the function that was last typed in', async ({ page }) => {
  const bench = await openBench(page);
  await bench.editor.getByText('refusal').click();
  for (const key of ['ArrowDown', 'End', 'Shift+Home']) await page.keyboard.press(key);
  await bench.type('return Mono.error(new Error(reason));');
  expect(await bench.run()).toBe('passed');
  expect(await page.locator('.task h2').textContent()).toBe('1.2 refusal');
});

test('an endless loop is stopped and reported, and the page stays live', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type('(() => { while (true) {} })()');
  await bench.press('Run');
  await bench.press('Show hint 1');
  await bench.root.locator('.hint').waitFor();
  await bench.result.getByText('Look for an endless loop').waitFor();

  await bench.replaceAll(dataOf(FIRST).solution);
  expect(await bench.run()).toBe('passed');
});

test('a flood of output is stopped and cut short', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type("(() => { while (true) console.log('again'); })()");
  expect(await bench.run()).toBe('failed');
  expect((await bench.result.textContent()).length).toBeLessThan(2000);
});

test("the editor completes the library's names", async ({ page }) => {
  const bench = await openBench(page);
  const offered = () => page.locator('.cm-completionLabel').allTextContents();
  await page.keyboard.type('Mono.justO');
  await expect.poll(offered).toEqual(['justOrEmpty']);
  await page.getByRole('option', { name: 'justOrEmpty' }).click();
  await page.keyboard.type('(name).flatMapM');
  await expect.poll(offered).toEqual(['flatMapMany']);
  await expect.poll(() => page.locator('.cm-completionInfo').textContent()).toContain('Turns the value into');
  expect(await savedDraft(page)).toContain('Mono.justOrEmpty(name).flatMapM');
  await bench.replaceAll('const pause = ');
  await page.keyboard.type('Duration.ofS');
  await expect.poll(offered).toEqual(['ofSeconds']);
});

test('a diagram fits beside the workbench, and scrolls on a phone', async ({ page }) => {
  await openBench(page, '6.1', 'lessons/06-flat-map/');
  const diagram = page.locator('.marbles-scroll').first();
  const hidden = () => diagram.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  expect(await hidden()).toBe(0);
  await page.getByRole('button', { name: 'Close' }).click();
  await page.setViewportSize(PHONE);
  await expect.poll(hidden).toBeGreaterThan(0);
});

test('an endless Flux that is collected is stopped too', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type('Mono.just(name).repeat().collectList()');
  expect(await bench.run()).toBe('failed');
  await bench.replaceAll(dataOf(FIRST).solution);
  expect(await bench.run()).toBe('passed');
});

test('what a learner types or prints stays text', async ({ page }) => {
  const markup = '<img src=nowhere><b>bold</b>';
  const bench = await openBench(page);
  await bench.type(`Mono.just('${markup}').doOnNext(console.log)`);
  expect(await bench.run()).toBe('failed');
  for (const place of ['.failure-message', '.timeline', '.printed']) {
    expect(await bench.result.locator(place).textContent()).toContain(markup);
  }
  expect(await bench.root.locator('img[src], b').count()).toBe(0);
});

test('hints come one at a time, and the solution leaves the draft alone', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type('mine');
  await bench.press('Show hint 1');
  expect(await bench.root.locator('.hint').count()).toBe(1);
  await bench.press('Show hint 2');
  expect(await bench.root.locator('.hint').last().textContent()).toContain('Mono.just');

  await bench.press('Solution');
  const solution = bench.root.getByRole('textbox', { name: 'The reference answer' });
  await solution.press('x');
  expect(dataOf(FIRST).solution.replace(/\s/g, '')).toContain((await solution.textContent()).replace(/\s/g, ''));
  expect(await solution.textContent()).toContain('function greeting');
  expect(await savedDraft(page)).toBe(dataOf(FIRST).starter.replace('todo()', 'mine'));
});

test('reset takes back one exercise or the whole file, and can be undone', async ({ page }) => {
  const { starter } = dataOf(FIRST);
  const bench = await openBench(page);
  const mine = starter.replace('todo()', 'first').replace('todo()', 'second');
  await bench.replaceAll(mine);
  await bench.press('Reset');
  expect(await savedDraft(page)).toBe(mine.replace('return first', 'return todo()'));
  await bench.press('Undo');
  expect(await savedDraft(page)).toBe(mine);

  await bench.press('Reset');
  await bench.press('Reset the whole file');
  expect(await savedDraft(page)).toBe(starter);
  await bench.press('Undo');
  expect(await savedDraft(page)).toContain('return second');
});

test("RxJS can be imported, and Node's modules say why they cannot be used", async ({ page }) => {
  const bench = await openBench(page);
  const imports = "import { Mono } from 'fluxlings'; import { of } from 'rxjs'; import { hostname } from 'node:os';";
  await bench.replaceAll(`${imports} export const greeting = (name) => of(1) && ${GREETING};`);
  expect(await bench.run()).toBe('passed');
  await bench.replaceAll(`${imports} export const greeting = () => Mono.just(hostname());`);
  expect(await bench.run()).toBe('failed');
  expect(await bench.result.textContent()).toContain('node:os needs Node');
});

const inNode = loadCatalogue().exercises.find(({ needsNode }) => needsNode);

test.runIf(inNode)('an exercise that needs Node says so, and gives the command', async ({ page }) => {
  const bench = await openBench(page, inNode.label, lessonPath(inNode.lesson));
  expect(await bench.run()).toBe('needs-node');
  expect(await bench.result.textContent()).toContain(`npm start -- ${inNode.label}`);
});

test('the workbench works on a phone, and closes back to the lesson', async ({ newPage }) => {
  const page = await newPage({ viewport: PHONE });
  const bench = await openBench(page);
  await bench.type(GREETING);
  await bench.press('Run');
  await page.getByText('Passed 1 test').waitFor();
  expect(await overflowOf(page)).toBe(0);
  await bench.press('Close');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Solve 1.1');
});
