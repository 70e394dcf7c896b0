import { Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { storeRulesOf } from '../../validation/store-rules.js';
import { StoreType } from './store.type.js';

@Resolver()
export class StoreResolver {
  @Query(() => StoreType, { description: "The store's public settings." })
  @Allow('anyone')
  store(@Ctx() { settings }: Context): StoreType {
    return { ...storeRulesOf(settings), currency: settings.currency ?? null };
  }
}
