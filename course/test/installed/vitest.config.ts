import { defineConfig } from 'vitest/config';

// What `npm run test:package` runs. These tests pack the project, and some install from the network.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 900_000, hookTimeout: 900_000 },
});
