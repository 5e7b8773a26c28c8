// What every browser test starts from. `page` is a blank tab with empty storage, and `page.goto('docs/')` takes a
// path from the site's root. A test fails if any of its tabs logs an error or asks for anything outside the site.
import axe from 'axe-core';
import { test as base, expect, inject } from 'vitest';
import { launchChromium } from './chromium.ts';

/** `url` is the address of the home page, and `folder` the built site. */
export const site = inject('site');

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 375, height: 700 };

export const test = base.extend({
  browser: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  /** Opens a tab in a browser profile of its own, with Playwright's options such as `colorScheme`. */
  newPage: async ({ browser }, use) => {
    const complaints = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({ baseURL: site.url, viewport: DESKTOP, ...options });
      context.setDefaultTimeout(60_000);
      context.on('weberror', (event) => complaints.push(`uncaught: ${event.error().message}`));
      context.on('console', (message) => {
        if (message.type() === 'error') complaints.push(`console: ${message.text()} (${message.location().url})`);
      });
      context.on('request', (request) => {
        const url = request.url();
        if (!url.startsWith(site.url) && !/^(data|blob):/.test(url)) complaints.push(`outside the site: ${url}`);
      });
      return context.newPage();
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints).toEqual([]);
  },
  page: async ({ newPage }, use) => use(await newPage()),
});

/** The serious and critical problems that axe finds in the page as it is now. */
export async function seriousProblems(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}

/** How many pixels too wide the page is for its window. */
export function overflowOf(page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}
