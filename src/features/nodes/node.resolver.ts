import { Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { Node } from '../../graphql/node.type.js';
import { IdArgs } from '../../graphql/record.input.js';
import { findNode } from './node.service.js';

@Resolver()
export class NodeResolver {
  @Query(() => Node, {
    nullable: true,
    description:
      'The product, variant, review, order or user with this id. Null for one that the caller may not see.',
  })
  @Allow('anyone')
  node(@Args(() => IdArgs) { id }: IdArgs, @Ctx() context: Context) {
    return findNode(context, id);
  }
}
