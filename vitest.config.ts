import { defineConfig } from 'vitest/config';

const project = (name, test) => ({ extends: true, test: { name, ...test } });
const SUITE = 'tests/*.test.ts';

export default defineConfig({
  // Apollo and type-graphql load graphql's CommonJS build, and two copies reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      project('sqlite', { include: [SUITE, 'tests/sqlite/*.test.ts'] }),
      project('postgres', {
        include: [SUITE, 'tests/postgres/*.test.ts'],
        globalSetup: 'tests/support/postgres-setup.ts',
      }),
      project('browser', { include: ['tests/browser/*.test.ts'] }),
      project('package', { include: ['tests/package/*.test.ts'], testTimeout: 1_200_000 }),
    ],
  },
});
