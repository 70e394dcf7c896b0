import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { IdArgs } from '../../graphql/record.input.js';
import { ChangePageArgs, ChangesArgs, ChangeSetsArgs } from './history.args.js';
import * as service from './history.service.js';
import { ChangeConnection, ChangeSet, ChangeSetConnection } from './history.type.js';

@Resolver(() => ChangeSet)
class HistoryResolver {
  @Query(() => ChangeConnection, {
    name: 'changes',
    description: 'A page of the change log, oldest first. Following `after` gives each change once.',
  })
  @Allow('staff')
  async allChanges(@Args(() => ChangesArgs) args: ChangesArgs, @Ctx() { db }: Context) {
    return new Connection(await service.listChanges(db, args));
  }

  @Query(() => ChangeSetConnection, { description: 'A page of change sets.' })
  @Allow('staff')
  async changeSets(@Args(() => ChangeSetsArgs) args: ChangeSetsArgs, @Ctx() { db }: Context) {
    return new Connection(await service.listChangeSets(db, args));
  }

  @Query(() => ChangeSet, { nullable: true, description: 'One change set, or null if it is not in history.' })
  @Allow('staff')
  changeSet(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { db }: Context) {
    return service.findChangeSet(db, id);
  }

  @FieldResolver(() => ChangeConnection, { description: 'A page of its changes, in order.' })
  async changes(
    @Root() set: ChangeSet,
    @Args(() => ChangePageArgs) args: ChangePageArgs,
    @Ctx() { db }: Context,
  ) {
    return new Connection(await service.listChangesOfSet(db, set, args));
  }
}

export const HISTORY_RESOLVERS = [HistoryResolver] as const;
