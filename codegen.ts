import type { CodegenConfig } from '@graphql-codegen/cli';

const typedDocuments = (documents: string, more = {}) => ({
  documents,
  plugins: ['typescript-operations', 'typed-document-node'],
  config: {
    useTypeImports: true,
    strictScalars: true,
    scalars: {
      Money: { input: 'number | string', output: 'number' },
      Date: 'string',
      DateTime: 'string',
      JSON: 'unknown',
    },
    ...more,
  },
});

const config: CodegenConfig = {
  schema: 'schema.graphql',
  generates: {
    'tests/support/generated/operations.ts': typedDocuments('tests/support/operations.graphql'),
    'examples/generated/operations.ts': typedDocuments('examples/operations.graphql'),
    // As text, so that the page needs no GraphQL parser or printer.
    'web/admin/generated/operations.ts': typedDocuments('web/admin/**/*.graphql', { documentMode: 'string' }),
  },
};

export default config;
