// `npm run site` and `npm run site:build`.
import { join } from 'node:path';
import { loadCatalogue } from '../course/catalogue/catalogue.ts';
import { UsageError } from '../course/catalogue/errors.ts';
import { findWorkspace } from '../course/catalogue/workspace.ts';
import { buildSite } from './generator/build.ts';
import { api as apiReference } from './pages/api.ts';
import { SECTIONS } from './sections.ts';
import { serveSite } from './server.ts';

export interface SiteOptions {
  /** Whether to serve the site once it is built. */
  readonly serve: boolean;
  /** Whether to build the API reference, which takes most of the time. */
  readonly api: boolean;
  readonly port: string;
}

/** Builds the site of the current workspace in its site/dist. */
export async function site({ serve, api, port }: SiteOptions): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(`The port is '${port}'. Give a number from 0 to 65535, as in --port 8080.`);
  }
  const catalogue = loadCatalogue(findWorkspace());
  for (const { folder, problem } of catalogue.broken) console.error(`Leaving out lesson ${folder}: ${problem}`);

  console.log('Building the site…');
  const output = join(catalogue.workspace.root, 'site', 'dist');
  const pages = await buildSite(
    catalogue,
    SECTIONS.filter((section) => api || section !== apiReference),
    output,
  );
  console.log(`Built ${pages} pages${api ? ' and the API reference' : ''} in ${output}`);
  if (!serve) return;
  const { url } = await serveSite(output, Number(port));
  console.log(`Open ${url} in a browser. Ctrl+C stops the server.`);
  if (Number(port) > 0 && Number(new URL(url).port) !== Number(port)) {
    console.log(`Port ${port} is busy. A browser keeps drafts by port, so those made on ${port} will not show here.`);
  }
}
