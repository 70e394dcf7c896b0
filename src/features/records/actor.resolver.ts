import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { batched } from '../../graphql/batched.js';
import type { Context } from '../../graphql/context.js';
import type { Actor } from './actor.js';
import { customerNames, DELETED_CUSTOMER } from './actor.service.js';
import { ActorType } from './actor.type.js';

const loadCustomer = batched(customerNames);

@Resolver(() => ActorType)
export class ActorResolver {
  @FieldResolver(() => String, { description: "A key's name at the time, or a customer's name today." })
  name(@Root() { id, name }: Actor, @Ctx() context: Context) {
    return name ?? loadCustomer(context, id as string).then((user) => user?.name ?? DELETED_CUSTOMER);
  }
}
