import { defineConfig } from 'vitest/config';

const project = (name, test) => ({ extends: true, test: { name, ...test } });

/** Every test that runs on an engine. Those for one engine alone are in a folder named after it. */
const suiteWithout = (engine) => ({
  include: ['tests/**/*.test.ts'],
  exclude: ['tests/browser/**', 'tests/package/**', `tests/**/${engine}/**`],
});

export default defineConfig({
  // Apollo and type-graphql load graphql's CommonJS build, and two copies reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
    projects: [
      project('sqlite', suiteWithout('postgres')),
      project('postgres', { ...suiteWithout('sqlite'), globalSetup: 'tests/support/postgres-setup.ts' }),
      project('browser', { include: ['tests/browser/**/*.test.ts'] }),
      project('package', { include: ['tests/package/*.test.ts'], testTimeout: 1_200_000 }),
    ],
  },
});
