import type { CodegenConfig } from '@graphql-codegen/cli';

const typedDocuments = (documents: string) => ({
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
  },
});

const config: CodegenConfig = {
  schema: 'schema.graphql',
  generates: {
    'tests/support/generated/operations.ts': typedDocuments('tests/support/operations.graphql'),
    'examples/generated/operations.ts': typedDocuments('examples/operations.graphql'),
  },
};

export default config;
