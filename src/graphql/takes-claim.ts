import type { GraphQLSchema } from 'graphql';
import { Extensions } from 'type-graphql';
import { collectFields, fragmentsOf } from './execution/collect-fields.js';
import type { Admitted } from './limits/query-gate.js';

/**
 * For a mutation too long to run inside the transaction of an Idempotency-Key. Alone in its operation, it gets
 * `context.claim` and no transaction. It asks `recall` first, and does its one write through `once`, on any
 * thread. Beside other fields it gets their transaction and no claim, since they all take effect together.
 */
export const TakesClaim = () => Extensions({ takesClaim: true });

export function takesClaim(schema: GraphQLSchema, { document, operation }: Admitted): boolean {
  const { groups } = collectFields(
    operation ? [operation.selectionSet] : [],
    fragmentsOf(document),
    () => true,
  );
  const names = [...groups.values()].map(([{ name }]) => name.value).filter((name) => name !== '__typename');
  return (
    names.length === 1 &&
    schema.getMutationType()?.getFields()[names[0] as string]?.extensions.takesClaim === true
  );
}
