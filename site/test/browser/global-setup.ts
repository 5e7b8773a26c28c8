// Builds the site once for all the browser tests, and serves it under a sub-path.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../../course/catalogue/workspace.ts';
import { serveSite } from '../../server.ts';
import { findChromium } from './chromium.ts';

export default async function setUp({ provide }) {
  findChromium();
  if (!process.env.SITE_IS_BUILT) {
    execFileSync(process.execPath, ['site/bootstrap.js', '--no-serve'], { cwd: packageRoot, stdio: 'inherit' });
  }
  const folder = join(packageRoot, 'site', 'dist');
  const { url, close } = await serveSite(folder, 0, '/some/sub-path/');
  provide('site', { url, folder });
  return close;
}
