import { join } from 'node:path';
import { bundleStyles } from '../generator/bundle.ts';
import type { Section } from '../generator/section.ts';

export const api: Section = {
  link: { label: 'API', path: 'api/' },
  async build({ folder }) {
    // typedoc and the compiler take a while to load, and a build may leave them out.
    const { generateReference } = await import('../reference/generate.ts');
    const [search] = await Promise.all([
      generateReference(join(folder, 'api')),
      bundleStyles(['site/styles/tokens.css', 'site/styles/reference.css'], join(folder, 'assets', 'reference.css')),
    ]);
    return { search };
  },
};
