import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ScratchCourse } from '../../course/harness/scratch-course.ts';
import { serveSite } from '../server.ts';

async function serving(port = 0) {
  const folder = new ScratchCourse({
    'dist/index.html': 'home',
    'dist/docs/index.html': 'docs',
    'dist/a.js': '',
    'dist-private/x.txt': 'private',
    'private.txt': 'private',
  });
  const { url, close } = await serveSite(folder.path('dist'), port);
  onTestFinished(() => close().then(() => folder.remove()));
  return new URL(url);
}

/** Sends `path` as it is, where `fetch` would tidy it first. */
async function request({ hostname, port }, path) {
  const response = await new Promise((resolve, reject) => get({ hostname, port, path }, resolve).on('error', reject));
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('serves pages and scripts on loopback', async () => {
  const url = await serving();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await request(url, '/')).toMatchObject({ status: 200, body: 'home' });
  expect(await request(url, '/docs/?from=here')).toMatchObject({ status: 200, body: 'docs' });
  expect(await request(url, '/docs')).toMatchObject({ status: 302, headers: { location: 'docs/' } });
  expect((await request(url, '/a.js')).headers['content-type']).toContain('javascript');
});

test('serves nothing outside its folder, and survives a malformed address', async () => {
  const url = await serving();
  for (const path of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..%2fprivate.txt',
    '/../dist-private/x.txt',
    '/%',
    '/%00.js',
    '/a.js/x.js',
  ]) {
    expect((await request(url, path)).status, path).toBe(404);
  }
  expect((await request(url, '/')).status).toBe(200);
});

test('takes a later port when its own is busy', async () => {
  const first = await serving();
  const second = await serving(Number(first.port));
  expect(Number(second.port)).toBeGreaterThan(Number(first.port));
  expect((await request(second, '/')).body).toBe('home');
});
