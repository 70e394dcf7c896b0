import { Args, Resolver, Root, type SubscribeResolverData, Subscription } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { Change } from '../history/history.type.js';
import { LiveChangesArgs } from './live.args.js';
import { followChanges, type Listener } from './live.service.js';

@Resolver()
export class LiveResolver {
  @Subscription(() => Change, {
    description: 'Each change once and in order, as it is committed on any instance or by a command.',
    subscribe: ({ source, args, context }: SubscribeResolverData<Listener, LiveChangesArgs, Context>) =>
      followChanges(context.db, args, source),
  })
  @Allow('staff')
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- declares the arguments that `subscribe` takes
  changes(@Root() change: Change, @Args(() => LiveChangesArgs) _args: LiveChangesArgs) {
    return change;
  }
}
