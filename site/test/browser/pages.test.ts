// What must hold on every page. The fixtures add that none logs an error or asks another host for anything.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect } from 'vitest';
import { FIRST, openBench } from './bench.ts';
import { DESKTOP, overflowOf, PHONE, seriousProblems, site, test } from './fixtures.ts';

const read = (file) => readFileSync(join(site.folder, file), 'utf8');
const files = readdirSync(site.folder, { recursive: true }).map((file) => file.split(sep).join('/'));
const documents = new Map(files.filter((file) => file.endsWith('.html')).map((file) => [file, read(file)]));
const paths = [...documents.keys()].map((file) => file.replace(/index\.html$/, ''));

/** Why `link`, on the page `file`, is broken. */
function faultOf(link, file) {
  if (/^(https?|mailto):/.test(link)) return undefined;
  const url = new URL(link.replaceAll('&amp;', '&'), site.url + file);
  if (!url.href.startsWith(site.url)) return 'leaves the sub-path';
  const target = decodeURI(url.pathname.slice(new URL(site.url).pathname.length)).replace(/(^|\/)$/, '$1index.html');
  if (!target.includes('.') || !existsSync(join(site.folder, target))) return 'leads nowhere';
  // The playground keeps its code in the fragment.
  const anchor = url.hash.includes('=') ? '' : decodeURIComponent(url.hash.slice(1));
  if (anchor && !(documents.get(target) ?? read(target)).includes(` id="${anchor}"`)) return 'has no such anchor';
}

test('no link or search result is broken', () => {
  const links = [...documents].flatMap(([file, text]) =>
    [...new Set(Array.from(text.matchAll(/<[^<>]* (?:href|src)="([^"]*)"/g), ([, link]) => link))].map((link) => [
      link,
      file,
    ]),
  );
  const results = JSON.parse(read('assets/search.json')).map(({ path }) => [path, '']);
  const faults = [...links, ...results].flatMap(([link, file]) => {
    const fault = faultOf(link, file);
    return fault ? `${file}: ${link} ${fault}` : [];
  });
  expect(links.length).toBeGreaterThan(documents.size);
  expect(faults).toEqual([]);
});

test('nothing is loaded from another host', () => {
  const foreign = /<(script|link|img|iframe|use)\b[^>]*="(https?:)?\/\//;
  expect([...documents].filter(([, text]) => foreign.test(text)).map(([file]) => file)).toEqual([]);
  expect(
    files.filter((file) => file.endsWith('.css') && /(url\(|@import\s*)['"]?(https?:)?\/\//.test(read(file))),
  ).toEqual([]);
});

test.for(paths.filter((path) => /^($|lessons|docs)/.test(path)))(
  '/%s fits a phone and is accessible',
  async (path, { newPage }) => {
    const page = await newPage({ viewport: PHONE });
    await page.goto(path);
    expect(await overflowOf(page)).toBe(0);
    expect(await seriousProblems(page)).toEqual([]);
  },
);

test.for(['light', 'dark'])(
  'each kind of page and state is accessible in the %s theme',
  async (colorScheme, { newPage }) => {
    const page = await newPage({ viewport: DESKTOP, colorScheme });
    const check = async (what) => expect.soft(await seriousProblems(page), what).toEqual([]);
    for (const path of ['', FIRST, 'docs/architecture/', 'api/', 'api/classes/fluxlings.Duration.html']) {
      await page.goto(path);
      await check(path);
    }

    const bench = await openBench(page, '3.3', 'lessons/03-flux/');
    await bench.type('Flux.range(first, last)');
    await bench.run();
    await bench.press('Show hint');
    await bench.result.locator('.explanation').waitFor();
    await check('a failure');
    await bench.press('Your work');
    await check('export and import');
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('textbox', { name: 'Search' }).fill('flux');
    await page.locator('dialog li').first().waitFor();
    await check('search');
  },
);
