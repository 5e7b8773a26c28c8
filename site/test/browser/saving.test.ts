import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { GREETING, openBench, savedDraft, storageOf } from './bench.ts';
import { test } from './fixtures.ts';

async function exported(page, within) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    within.getByRole('button', { name: 'Export' }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}

function importText(page, text) {
  return page
    .locator('dialog input')
    .setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('a draft, its progress and the open workbench survive a reload', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type(GREETING);
  await bench.run();
  await page.reload();
  await page.getByRole('button', { name: '1.1 greeting: passed' }).click();
  await bench.editor.locator('.cm-line', { hasText: GREETING }).waitFor();
});

test('work moves to another browser, and replaces a draft there only when told to', async ({ page, newPage }) => {
  const bench = await openBench(page);
  await bench.type(GREETING);
  await bench.run();
  await bench.press('Your work');
  const file = await exported(page, page.locator('dialog'));

  const other = await newPage();
  const otherBench = await openBench(other);
  await otherBench.type('different');
  await otherBench.press('Your work');
  await importText(other, file);
  await other.getByText('This would replace').waitFor();
  expect(await savedDraft(other)).toContain('different');
  await other.getByRole('button', { name: 'Replace' }).click();
  await other.keyboard.press('Escape');
  await other.getByRole('button', { name: '1.1 greeting: passed' }).waitFor();
  expect(await otherBench.editor.textContent()).toContain(GREETING);
});

test('a bad import, or one that is too large, changes nothing and says why', async ({ page }) => {
  const bench = await openBench(page);
  await bench.type('mine');
  const before = await storageOf(page);
  await bench.press('Your work');
  for (const [text, reason] of [
    ['{"format":', 'not complete JSON'],
    [' '.repeat(5_000_001), 'over the limit of 5 MB'],
  ]) {
    await importText(page, text);
    expect(await page.getByText(reason).textContent()).toContain('Nothing was changed');
  }
  expect(await storageOf(page)).toEqual(before);
});

test('full storage is reported, and an export still has the draft', async ({ page }) => {
  const bench = await openBench(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`ballast ${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await bench.type(GREETING);
  const alert = bench.root.getByRole('alert');
  await alert.getByText('storage is full').waitFor();
  expect(JSON.parse(await exported(page, alert)).lessons.mono.draft).toContain(GREETING);
});

test('blocked storage is reported, and the workbench still works', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  const bench = await openBench(page);
  await bench.root.getByText('blocks storage').waitFor();
  await bench.type(GREETING);
  expect(await bench.run()).toBe('passed');
  await page.getByRole('button', { name: '1.1 greeting: passed' }).waitFor();
});

test('a second tab follows the first, and so does not write over it', async ({ page }) => {
  const first = await openBench(page);
  const second = await openBench(await page.context().newPage(), '1.2');
  await first.type('fromTheFirst');
  await second.root.getByText('from another tab').waitFor();
  await second.type('fromTheSecond');
  await first.root.getByText('from another tab').waitFor();
  expect(await savedDraft(page)).toMatch(/return fromTheFirst;[^]*return fromTheSecond;/);
});

test('a change that a tab has missed makes it ask which version to keep', async ({ page }) => {
  const bench = await openBench(page);
  // A page gets no event for its own writing, so this is a change that it has not heard of.
  await page.evaluate(() => localStorage.setItem('fluxlings:v1:draft:mono', '// theirs'));
  await bench.type('mine');
  await bench.root.getByText('Another tab has changed this file too').waitFor();
  expect(await savedDraft(page)).toBe('// theirs');
  await bench.press('Keep this version');
  expect(await savedDraft(page)).toContain('return mine');
  await expect.poll(() => bench.root.getByRole('alert').textContent()).toBe('');
});
