import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The features that each may use, besides `records`, which all of them build on. */
const FEATURES = {
  records: [],
  users: [],
  products: [],
  stock: ['products'],
  accounts: ['users'],
  orders: ['users', 'products'],
  reviews: ['users', 'products'],
  transfers: ['users', 'products', 'orders', 'history'],
  sales: [],
  store: ['users'],
  nodes: ['users', 'products', 'orders', 'reviews'],
  history: ['users', 'products', 'transfers'],
  live: ['history'],
  webhooks: ['history'],
  housekeeping: ['transfers', 'history'],
  demo: ['users', 'products', 'orders', 'reviews'],
};

/** The folders below the features, and the other folders that each may not use. */
const LAYERS = {
  config: ['validation', 'sheets', 'db', 'graphql'],
  validation: ['sheets', 'db', 'graphql'],
  sheets: ['db', 'graphql'],
  db: ['sheets', 'graphql'],
  graphql: ['sheets'],
};

const anyOf = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;
const ENGINES = {
  regex: '^(pg|better-sqlite3)$|/db/(sqlite|postgres)/',
  message: 'Only db/ knows the engine.',
};
const restrict = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const featureBoundaries = Object.entries(FEATURES).map(([feature, allowed]) => {
  const others = Object.keys(FEATURES).filter((name) => name !== feature && name !== 'records');
  return restrict(`features/${feature}`, [
    {
      regex: anyOf(['http', 'cli', ...others.filter((name) => !allowed.includes(name))]),
      message: `${feature} may use only: ${['records', ...allowed].join(', ')}.`,
    },
    {
      regex: `${anyOf(others)}.*(?<!\\.(service|type|input|args|import|export)|/in-worker)\\.js$`,
      message: 'Go through its service.',
    },
    ENGINES,
  ]);
});

const layerBoundaries = Object.entries(LAYERS).map(([layer, forbidden]) =>
  restrict(layer, [
    { regex: anyOf(['features', 'http', 'cli', ...forbidden]), message: `${layer}/ lies below that folder.` },
    ...(layer === 'validation'
      ? [{ regex: '/errors\\.js$', message: 'errors.ts builds on validation/.' }]
      : []),
    ...(layer === 'db' ? [] : [ENGINES]),
  ]),
);

/** Ways to write a record that would pass by its history and its ledger. */
const SIDE_WRITES = [
  'CallExpression[callee.property.name=/^(insert|insertValues|replace|insertInto|updateTable|deleteFrom)$/] > Literal[value=/^(users|products|variants|orders|reviews)$/]',
  'TemplateElement[value.raw=/(insert into|update|delete from) (users|products|variants|orders|reviews)\\b/]',
  'ImportDeclaration[source.value=/write-rows/]',
].map((selector) => ({ selector, message: 'Write records through records/write-records.ts.' }));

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
  featureBoundaries,
  layerBoundaries,
  { files: ['src/**'], ignores: ['src/db/**'], rules: { 'no-restricted-syntax': ['error', ...SIDE_WRITES] } },
  {
    files: ['src/**/*.resolver.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...SIDE_WRITES,
        {
          selector: 'ImportDeclaration[source.value=/^kysely$|\\.queries\\.js$/]',
          message: 'A resolver calls a service.',
        },
      ],
    },
  },
  {
    files: ['src/features/records/write-records.ts', 'src/features/products/product.parts.ts'],
    rules: { 'no-restricted-syntax': 'off' },
  },
);
