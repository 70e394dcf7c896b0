import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { FEATURE_RESOLVERS } from './features/resolvers.js';
import { applyGuards } from './graphql/guards.js';
import { RulesResolver } from './graphql/rules.resolver.js';

function build(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [...FEATURE_RESOLVERS, RulesResolver],
    // The guards run the rules instead, together with the type checks.
    validate: false,
  });
  Object.assign(schema.getQueryType() ?? {}, { description: 'Reads. A record that does not exist is null.' });
  Object.assign(schema.getMutationType() ?? {}, {
    description: 'Changes. Each is on disk before it is answered.',
  });
  return applyGuards(schema);
}

export const schema = build();
