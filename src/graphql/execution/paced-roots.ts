import type { GraphQLField, GraphQLFieldResolver } from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type PageRequest } from '../../db/pages.js';
import type { Context } from '../context.js';

type Resolve = GraphQLFieldResolver<unknown, Context, PageRequest>;

// A cart reads the products of all its lines, of which there may be a full page.
const CART_ROWS = MAX_PAGE_SIZE / 2;

/** The resolver of a query's root field, made to wait while the request has enough rows under way. */
export function pacedRoot(
  { name, args: declared }: GraphQLField<unknown, Context>,
  resolve: Resolve,
): Resolve {
  const isPage = declared.some((argument) => argument.name === 'first');
  const rowsFor = ({ first, last }: PageRequest) =>
    isPage ? Math.max(1, first ?? last ?? DEFAULT_PAGE_SIZE) : name === 'cart' ? CART_ROWS : 1;
  return (source, args, context, info) =>
    context.pacer.root(rowsFor(args), () => resolve(source, args, context, info));
}
