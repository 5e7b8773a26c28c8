import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { SEARCH_FILE } from '../../search/entries.ts';
import { searcher } from '../../search/index.ts';
import { FIRST } from './bench.ts';
import { site, test } from './fixtures.ts';

test('search finds lessons, docs and the API, by keyboard alone', async ({ page }) => {
  await page.goto('docs/architecture/');
  await page.keyboard.press('/');
  const field = page.getByRole('textbox', { name: 'Search' });
  const hits = page.locator('dialog li');
  for (const [query, context] of [
    ['null is not a valua', 'Lesson 1'],
    ['add a lesson', 'Docs'],
    ['VirtualTimeSched', 'API'],
  ]) {
    await field.fill(query);
    await hits.filter({ hasText: context }).first().waitFor();
  }
  await field.fill('<b>zzzzqqq');
  await page.getByText('Nothing matches “<b>zzzzqqq”').waitFor();

  await field.fill('null is not a value');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url}${FIRST}#null-is-not-a-value`);
});

test.each([
  ['flatMap', 'operators/flux/flatMap/'],
  ['on error resume', 'operators/flux/onErrorResume/'],
  ['backpressure', 'lessons/16-backpressure/'],
  ['retry', 'lessons/12-retry-and-timeout/'],
  ['differences', 'docs/differences/'],
  ['blockLast', 'api/classes/fluxlings.Flux.html#blocklast'],
  ['ofMillis', 'api/classes/fluxlings.Duration.html#ofmillis'],
  ['6.4', 'lessons/06-flat-map/#64-translateparagraphs'],
])('a search for %s has %s among its first results', (query, path) => {
  const search = searcher(JSON.parse(readFileSync(join(site.folder, SEARCH_FILE), 'utf8')));
  expect(search(query).slice(0, 4)).toContainEqual(expect.objectContaining({ path }));
});

test('previous and next lead through the lessons', async ({ page }) => {
  await page.goto(FIRST);
  expect(await page.locator('[rel=prev]').count()).toBe(0);
  await page.locator('[rel=next]').click();
  await page.waitForURL('**/lessons/02-lazy-mono/');
  await page.locator('[rel=prev]').click();
  await page.waitForURL(site.url + FIRST);
});

test('the choices of Java and of the dark theme hold on the next page', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.goto(FIRST);
  const light = await background();
  await page.getByRole('tab', { name: 'TypeScript' }).first().press('ArrowRight');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const dark = await background();
  expect(dark).not.toBe(light);

  await page.reload();
  expect(await page.getByRole('tabpanel').first().textContent()).toContain('System.out.println');
  expect(await background()).toBe(dark);
  await page.goto('api/');
  expect(await background()).toBe(dark);
});

test('a lesson reads without JavaScript', async ({ newPage }) => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(FIRST);
  expect(await page.locator('.example').first().innerText()).toMatch(/TypeScript.*Java.*Output/is);
  expect(await page.getByRole('button').count()).toBe(0);
  await page.getByText('Hint 1').first().click();
  expect(await page.locator('details[open]').innerText()).toContain('a Mono around it');
});

test('a lesson loads at most 60 KB of gzipped script before the workbench opens', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(FIRST, { waitUntil: 'networkidle' });
  const inline = await page.locator('script').allTextContents();
  const sizes = [...(await Promise.all(scripts)), ...inline].map((script) => gzipSync(script).length);
  expect(scripts.length).toBeGreaterThan(0);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThanOrEqual(60_000);
});

test.for(['Flux', 'Mono'])(
  'the API reference shows what %s inherits as its own, and leads back',
  async (name, { page }) => {
    await page.goto(`api/classes/fluxlings.${name}.html`);
    const methods = await page.locator('.tsd-index-link').allTextContents();
    expect(methods).toEqual(expect.arrayContaining(['just', 'map', 'flatMap', 'retryWhen', 'publishOn', 'subscribe']));
    expect(await page.locator('.col-content').textContent()).not.toMatch(
      /Inherited from|Overrides|Facade|(Flux|Mono)(Base|Interop)/,
    );
    await page.getByRole('link', { name: 'The course' }).click();
    await page.waitForURL(site.url);
  },
);
