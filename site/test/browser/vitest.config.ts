import { defineConfig } from 'vitest/config';
import { LIBRARY_FILES, packageRoot } from '../../../course/catalogue/workspace.ts';

export default defineConfig({
  root: packageRoot,
  resolve: { alias: LIBRARY_FILES },
  test: {
    include: ['site/test/browser/*.test.ts'],
    globalSetup: 'site/test/browser/global-setup.ts',
    // One browser at a time, and long waits: a busy machine should make these tests slow, never red.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
