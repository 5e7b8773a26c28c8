import { describe, expect } from 'vitest';
import { fragmentOf } from '../../playground/link.ts';
import { overflowOf, PHONE, seriousProblems, test } from './fixtures.ts';

const output = (page) => page.locator('.run-output pre').textContent();
const editorText = (page) => page.locator('.cm-content').innerText();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function type(page, program) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(program);
}

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

describe('an operator page', () => {
  const MERGE = 'operators/flux/merge/';
  const firstValue = (page) => page.getByRole('slider', { name: 'Value 1 of source' });

  test('recomputes when a marble is moved by keyboard, says so, keeps the focus, and resets', async ({ page }) => {
    await page.goto(MERGE);
    expect(await output(page)).toMatch(/^Received : 1\nReceived : a/);
    for (let step = 0; step < 3; step++) await firstValue(page).press('ArrowRight');
    await expect
      .poll(() => page.locator('#explorer-status').textContent())
      .toContain('value a at 200 ms, value 1 at 250 ms');
    expect(await output(page)).toMatch(/^Received : a\nReceived : 1/);
    expect(await page.locator(':focus').getAttribute('aria-valuetext')).toBe('250 ms');
    await press(page, 'Reset');
    await expect.poll(() => output(page)).toMatch(/^Received : 1\nReceived : a/);
  });

  test('holds values back when a request is dragged later, and opens that in the playground', async ({ page }) => {
    await page.goto('operators/flux/map/');
    const { x, y } = await centreOf(page.getByRole('slider', { name: 'Unbounded request' }));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 600, y + 30, { steps: 5 });
    await page.mouse.up();
    await expect.poll(() => page.locator('#explorer-status').textContent()).toContain('value 30 at 1 s');
    await page.getByRole('link', { name: 'Open in the playground' }).click();
    await expect.poll(() => editorText(page)).toContain('subscription.request(Infinity), 1000');
  });

  test('follows a finger on a phone', async ({ newPage }) => {
    const page = await newPage({ viewport: PHONE, hasTouch: true, isMobile: true });
    await page.goto(MERGE);
    const { x, y } = await centreOf(firstValue(page));
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const distance of [20, 40, 75]) await touch('touchMove', { x: x + distance, y });
    await touch('touchEnd');
    await expect.poll(() => output(page)).toMatch(/^Received : a\nReceived : 2\nReceived : 1/);
    expect(await overflowOf(page)).toBe(0);
  });

  test('has its diagram without JavaScript', async ({ newPage }) => {
    const page = await newPage({ javaScriptEnabled: false });
    await page.goto(MERGE);
    expect(await page.getByRole('img', { name: /^Marble diagram.*value a at 200 ms/ }).isVisible()).toBe(true);
    expect(await page.getByRole('slider').count()).toBe(0);
  });
});

describe('the playground', () => {
  const status = (page) => page.locator('#playground-status').textContent();

  test('runs a program, draws it, and keeps what it prints as text', async ({ page }) => {
    await page.goto('playground/');
    await expect.poll(() => output(page)).toContain('Received : TEA');
    await type(page, "import { Flux } from 'fluxlings'; Flux.just('<img src=x>').log('a').subscribe(console.log);");
    await press(page, 'Run');
    await expect.poll(() => output(page)).toContain('\n<img src=x>\n');
    expect(await output(page)).toContain('ScalarSubscription');
    expect(await page.locator('.lane .value').allTextContents()).toEqual(['<img src=x>', '<img src=x>']);
    expect(await page.locator('#playground-result img').count()).toBe(0);
  });

  test('stops an endless loop, and runs again afterwards', async ({ page }) => {
    await page.goto('playground/');
    await type(page, 'while (true) {}');
    await press(page, 'Run');
    await type(page, "console.log('alive'); void Promise.reject(new Error('stray'));");
    await expect.poll(() => page.locator('#playground-result').textContent()).toContain('endless loop');
    await press(page, 'Run');
    await expect.poll(() => output(page)).toBe('alive');
    expect(await page.locator('.run-problem').textContent()).toContain('stray');
  });

  test('runs a shared program only when asked, and leaves the draft alone', async ({ page, newPage }) => {
    const sender = await newPage();
    await sender.goto('playground/');
    await type(sender, "console.log('from a link');");
    await press(sender, 'Share');
    const link = await sender.getByLabel('The link to this program').inputValue();

    await page.goto('playground/');
    await type(page, '// mine');
    await page.goto('docs/');
    const workers = [];
    page.on('worker', (worker) => workers.push(worker));
    await page.goto(link, { waitUntil: 'networkidle' });
    expect([await editorText(page), await status(page), workers]).toEqual(["console.log('from a link');", '', []]);
    await press(page, 'Run');
    await expect.poll(() => output(page)).toBe('from a link');

    await type(page, '// edited');
    page.once('dialog', (dialog) => dialog.dismiss());
    await press(page, 'Make this my draft');
    await press(page, 'Back to my draft');
    await page.reload();
    expect(await editorText(page)).toBe('// mine');
    await page.goBack();
    await expect.poll(() => editorText(page)).toBe('// edited');
  });

  test('says that a link is damaged', async ({ page }) => {
    await page.goto(`playground/${fragmentOf('console.log(1)').slice(0, -3)}`);
    await expect.poll(() => page.locator('#playground-problem').textContent()).toContain('cut short');
  });

  test('says that storage is full', async ({ page }) => {
    await page.goto('playground/');
    await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('full'); }; 0`);
    await type(page, '// mine');
    await expect.poll(() => page.locator('#playground-problem').textContent()).toContain('could not be saved');
  });
});

test.for(['light', 'dark'])('axe finds nothing serious in the %s theme', async (colorScheme, { newPage }) => {
  const page = await newPage({ colorScheme, viewport: colorScheme === 'dark' ? PHONE : undefined });
  for (const path of ['operators/', 'operators/flux/retryWhen/', 'playground/']) {
    await page.goto(path);
    if (path === 'playground/') await page.locator('.marbles').waitFor();
    expect([path, await seriousProblems(page), await overflowOf(page)]).toEqual([path, [], 0]);
  }
});
