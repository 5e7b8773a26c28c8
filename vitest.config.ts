import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { LIBRARY_FILES, moduleFile } from './course/catalogue/workspace.ts';

export default defineConfig({
  resolve: { alias: LIBRARY_FILES },
  test: {
    pool: 'threads',
    // Vitest would use one worker on two cores, though many of these tests only wait for a child process.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        // The learner's suites, which fail until the exercises are done.
        extends: true,
        test: {
          name: 'lessons',
          include: ['lessons/*/exercise.test.ts'],
          setupFiles: [moduleFile('course/checking/vitest-setup')],
        },
      },
      {
        // What `npm test` runs.
        extends: true,
        test: {
          name: 'project',
          include: ['**/test/**/*.test.ts'],
          exclude: [
            '**/node_modules/**',
            '**/dist/**',
            '.fluxlings/**',
            'lessons/**',
            'site/test/browser/**',
            'course/test/installed/**',
          ],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
