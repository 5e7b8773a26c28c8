// Drives the workbench as a learner does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { site } from './fixtures.ts';

export const FIRST = 'lessons/01-mono/';
export const GREETING = 'Mono.just(`Hello, ${name}!`)';

/** What the built site gives the workbench of the lesson at `path`. */
export function dataOf(path) {
  return JSON.parse(readFileSync(join(site.folder, path, 'workbench.json'), 'utf8'));
}

/** Opens the workbench at an exercise of the lesson at `path`. Its `todo()` is selected, ready to be typed over. */
export async function openBench(page, label = '1.1', path = FIRST) {
  await page.goto(path);
  await page.getByRole('button', { name: `Solve ${label}`, exact: true }).click();
  await page.locator('.pane-draft .cm-focused').waitFor();
  const root = page.locator('#workbench');
  const editor = root.getByRole('textbox', { name: 'Your answers' });
  return {
    root,
    editor,
    result: root.locator('.result'),
    type: (code) => page.keyboard.insertText(code),
    press: (name) => root.getByRole('button', { name }).first().click(),
    async replaceAll(code) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
    /** Runs the tests, and gives the state in which they end. */
    async run() {
      await editor.press('ControlOrMeta+Enter');
      return root.locator('.result:not([data-state=running])').getAttribute('data-state');
    },
  };
}

export function storageOf(page) {
  return page.evaluate(() => ({ ...localStorage }));
}

export async function savedDraft(page) {
  return (await storageOf(page))['fluxlings:v1:draft:mono'];
}
