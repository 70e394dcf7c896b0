import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { IdArgs } from '../../graphql/record.input.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { stockStatusOf } from './stock-status.js';
import { StockStatus } from './stock-status.type.js';
import { AddVariantArgs, UpdateVariantArgs } from './variant.input.js';
import * as service from './variant.service.js';
import { Variant } from './variant.type.js';

@Resolver(() => Variant)
export class VariantResolver {
  @Mutation(() => Variant, {
    description: "Adds a variant at the end. The first takes the place of the product's own stock.",
  })
  @Allow('admin')
  addVariant(@Args(() => AddVariantArgs) args: AddVariantArgs, @By() author: Author) {
    return service.addVariant(author, args);
  }

  @Mutation(() => Variant, { description: 'Changes one variant, and leaves the others alone.' })
  @Allow('admin')
  updateVariant(@Args(() => UpdateVariantArgs) args: UpdateVariantArgs, @By() author: Author) {
    return service.updateVariant(author, args);
  }

  @Mutation(() => Variant, { description: 'Deletes a variant with its stock. Orders stay whole.' })
  @Allow('admin')
  deleteVariant(@Args(() => IdArgs) { id }: IdArgs, @By() author: Author) {
    return service.deleteVariant(author, id);
  }

  @FieldResolver(() => StockStatus, { description: 'Derived from `stockCount`.' })
  stockStatus(@Root() { stockCount }: Variant, @Ctx() { settings }: Context) {
    return stockStatusOf(stockCount, settings.lowStock);
  }
}
