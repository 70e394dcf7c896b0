import Fastify from 'fastify';
import mercurius from 'mercurius';
import { kyselyQueries, port } from './shared.js';

const schema = `
  scalar Money
  enum ProductSortField { PRICE }
  type Product { id: ID! name: String sku: String price: Money category: String stockCount: Int isAvailable: Boolean }
  type ProductConnection { nodes: [Product!] }
  type User { id: ID! email: String }
  input ProductFilter { category: String minPrice: Money }
  input ProductSort { field: ProductSortField }
  input CreateUserInput { email: String name: String age: Int role: String }
  type Query { product(id: ID!): Product products(filter: ProductFilter, sort: [ProductSort!], first: Int): ProductConnection }
  type Mutation { createUser(input: CreateUserInput!): User }`;

const { product, products, createUser } = kyselyQueries();
const resolvers = {
  Query: { product: (_, args) => product(args), products: (_, args) => products(args) },
  Mutation: { createUser: (_, args) => createUser(args) },
};
await Fastify().register(mercurius, { schema, resolvers, jit: 1 }).listen({ host: '127.0.0.1', port });
