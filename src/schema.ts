import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { SetupError } from './errors.js';
import { FEATURE_RESOLVERS } from './features/resolvers.js';
import { fitToSettings } from './graphql/fit-schema.js';
import { applyGuards } from './graphql/guards.js';
import { RulesResolver } from './graphql/rules.resolver.js';
import { UnsupportedField } from './validation/rule.js';
import { perStoreRules, type StoreRules } from './validation/store-rules.js';

function build(rules: StoreRules): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [...FEATURE_RESOLVERS, RulesResolver],
    // The guards run the rules instead, together with the type checks.
    validate: false,
    // type-graphql wants one, although the subscription follows the log by itself.
    pubSub: {} as PubSub,
  });
  Object.assign(schema.getQueryType() ?? {}, { description: 'Reads. A record that does not exist is null.' });
  Object.assign(schema.getMutationType() ?? {}, {
    description: 'Changes. Each is on disk before it is answered.',
  });
  Object.assign(schema.getSubscriptionType() ?? {}, {
    description: 'Live changes, over graphql-ws at /graphql.',
  });
  try {
    return fitToSettings(applyGuards(schema, rules), rules);
  } catch (error) {
    throw error instanceof UnsupportedField ? new SetupError(error.message) : error;
  }
}

/** The schema that an app with these settings serves. Without any, the one in schema.graphql. */
export const schemaFor = perStoreRules(build);

export const schema = schemaFor();
