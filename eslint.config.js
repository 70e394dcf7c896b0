import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const ALL_FEATURES = ['users', 'products', 'accounts', 'orders', 'reviews', 'transfers', 'demo'];

/** The features that each may use. Every other folder of src/ below the edge may use none. */
const USES = {
  users: [],
  products: [],
  accounts: ['users'],
  orders: ['users', 'products'],
  reviews: ['users', 'products'],
  transfers: ['users', 'products'],
  demo: ['users', 'products', 'orders', 'reviews'],
  validation: [],
  csv: [],
  db: [],
  graphql: [],
  idempotency: [],
};

const boundaries = Object.entries(USES).map(([folder, allowed]) => {
  const forbidden = [
    'http',
    'cli',
    ...ALL_FEATURES.filter((name) => name !== folder && !allowed.includes(name)),
  ];
  const patterns = [
    {
      regex: `^\\.\\./(${forbidden.join('|')})/`,
      message: `${folder} may use only: ${allowed.join(', ') || 'no feature'}.`,
    },
    {
      regex: `^\\.\\./(${ALL_FEATURES.join('|')})/.*(?<!\\.(service|type|input|args|import|export))\\.js$`,
      message: 'Go through its service.',
    },
    ...(folder === 'db'
      ? []
      : [{ regex: '^(pg|better-sqlite3)$|/db/(sqlite|postgres)/', message: 'Only db/ knows the engine.' }]),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'data', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  // Reading files and guarding text means matching control characters. Globals differ by folder, and tests run them.
  { rules: { 'no-control-regex': 'off', 'no-undef': 'off' } },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  boundaries,
  {
    files: ['src/**/*.resolver.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=/^kysely$|\\.queries\\.js$/]',
          message: 'A resolver calls a service.',
        },
      ],
    },
  },
);
