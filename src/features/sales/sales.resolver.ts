import { Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { SalesArgs } from './sales.args.js';
import { salesOf } from './sales.service.js';
import { Sales } from './sales.type.js';

@Resolver()
export class SalesResolver {
  @Query(() => Sales, {
    description: "What was sold from one day to another, in the store's time zone, {timeZone}.",
  })
  @Allow('staff')
  sales(@Args(() => SalesArgs) span: SalesArgs, @Ctx() { db, settings }: Context) {
    return salesOf(db, span, settings.timeZone);
  }
}
