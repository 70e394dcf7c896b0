import 'reflect-metadata';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { IsEmail, Length, Max, Min, ValidateNested } from 'class-validator';
import { GraphQLScalarType } from 'graphql';
import {
  Args,
  ArgsType,
  buildSchema,
  Field,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
} from 'type-graphql';
import { kyselyQueries, port } from './shared.js';

// Decorators are applied by hand, so that this file needs no compiler.
function define(decorate, fields, rules = {}) {
  const target = class {};
  for (const [name, type] of Object.entries(fields)) {
    Field(() => type, { nullable: name !== 'id' })(target.prototype, name);
    for (const rule of rules[name] ?? []) rule(target.prototype, name);
  }
  decorate(target);
  return target;
}

const Money = new GraphQLScalarType({ name: 'Money' });
const SortField = { PRICE: 'PRICE' };
registerEnumType(SortField, { name: 'ProductSortField' });

const Product = define(ObjectType('Product'), {
  id: ID,
  name: String,
  sku: String,
  price: Money,
  category: String,
  stockCount: Int,
  isAvailable: Boolean,
});
const Page = define(ObjectType('ProductConnection'), { nodes: [Product] });
const User = define(ObjectType('User'), { id: ID, email: String });
const Filter = define(InputType('ProductFilter'), { category: String, minPrice: Money });
const Sort = define(InputType('ProductSort'), { field: SortField });
const NewUser = define(
  InputType('CreateUserInput'),
  { email: String, name: String, age: Int, role: String },
  { email: [IsEmail()], name: [Length(1, 100)], age: [Min(18), Max(65)] },
);

class StockResolver {}
Object.assign(StockResolver.prototype, kyselyQueries());
for (const [name, Operation, returns, args, rules] of [
  ['product', Query, Product, { id: ID }],
  ['products', Query, Page, { filter: Filter, sort: [Sort], first: Int }],
  ['createUser', Mutation, User, { input: NewUser }, { input: [ValidateNested()] }],
]) {
  const type = define(ArgsType(), args, rules);
  Args(() => type, { validate: rules !== undefined })(StockResolver.prototype, name, 0);
  Operation(() => returns)(StockResolver.prototype, name);
}
Resolver()(StockResolver);

const schema = await buildSchema({ resolvers: [StockResolver] });
await startStandaloneServer(new ApolloServer({ schema }), { listen: { host: '127.0.0.1', port } });
