import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { AccountResolver } from './features/accounts/account.resolver.js';
import { applyGuards } from './graphql/guards.js';
import { RulesResolver } from './graphql/rules.resolver.js';
import { CartResolver } from './features/orders/cart.resolver.js';
import { OrderItemResolver, OrderResolver, UserOrdersResolver } from './features/orders/order.resolver.js';
import { ProductFacetsResolver, ProductResolver } from './features/products/product.resolver.js';
import {
  ProductReviewsResolver,
  ReviewResolver,
  UserReviewsResolver,
} from './features/reviews/review.resolver.js';
import { ExportResolver } from './features/transfers/export/export.resolver.js';
import { ImportResolver } from './features/transfers/import/import.resolver.js';
import { UserResolver } from './features/users/user.resolver.js';

function build(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [
      UserResolver,
      ProductResolver,
      ProductFacetsResolver,
      ExportResolver,
      ImportResolver,
      AccountResolver,
      OrderResolver,
      OrderItemResolver,
      UserOrdersResolver,
      CartResolver,
      ReviewResolver,
      ProductReviewsResolver,
      UserReviewsResolver,
      RulesResolver,
    ],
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
