import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { batched } from '../../graphql/batched.js';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { IdArgs } from '../../graphql/record.input.js';
import { TakesClaim } from '../../graphql/takes-claim.js';
import { ChangePageArgs, ChangesArgs, ChangeSetsArgs } from './history.args.js';
import * as service from './history.service.js';
import { Change, ChangeConnection, ChangeSet, ChangeSetConnection } from './history.type.js';
import { UndoArgs } from './undo/undo.args.js';
import { UndoReport } from './undo/undo.type.js';

const loadName = batched(service.recordNames);

@Resolver(() => ChangeSet)
export class HistoryResolver {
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

  @Mutation(() => UndoReport, {
    description:
      'Takes back what a change set did to users and products. It never overwrites a later change.',
  })
  @Allow('admin')
  @TakesClaim()
  undo(@Args(() => UndoArgs) args: UndoArgs, @Ctx() context: Context) {
    return service.undo(context, args);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether `undo` takes such a set. A dry run tells whether later changes are in its way.',
  })
  canUndo(@Root() set: ChangeSet) {
    return service.canUndo(set);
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

@Resolver(() => Change)
export class ChangeResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      "A user's or product's name today, or an order's number. Null for a review, or if it is gone.",
  })
  recordName(@Root() { kind, recordId }: Change, @Ctx() context: Context) {
    return loadName(context, recordId, kind);
  }
}
