import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { unavailable } from '../../errors.js';
import { batched } from '../../graphql/batched.js';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow, WhenRefused } from '../../graphql/guards.js';
import { findProducts, viewOf } from '../products/product.service.js';
import { Product } from '../products/product.type.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { AdjustStockArgs, StockItemsArgs, StockMovementsArgs } from './stock.args.js';
import * as service from './stock.service.js';
import { StockItem, StockItemConnection, StockMovement, StockMovementConnection } from './stock.type.js';

const loadProduct = batched(findProducts);

@Resolver(() => StockItem)
export class StockResolver {
  @Query(() => StockItemConnection, { description: 'A page of variants, and of products without variants.' })
  @Allow('anyone')
  async stockItems(@Args(() => StockItemsArgs) args: StockItemsArgs, @Ctx() context: Context) {
    return new Connection(await service.listStockItems(context.db, args, viewOf(context)));
  }

  @Query(() => StockMovementConnection, { description: 'A page of the stock ledger, oldest first.' })
  @Allow('staff')
  async stockMovements(@Args(() => StockMovementsArgs) args: StockMovementsArgs, @Ctx() { db }: Context) {
    return new Connection(await service.listMovements(db, args));
  }

  @Mutation(() => [StockMovement], {
    description:
      'Makes all of these changes, or none, and gives a movement for each. Exact while orders come in.',
  })
  @Allow('admin')
  @WhenRefused((_, { given }) => service.allFormProblems(given.changes))
  adjustStock(@Args(() => AdjustStockArgs) args: AdjustStockArgs, @By() author: Author) {
    return service.adjustStock(author, args);
  }

  @FieldResolver(() => Product, { description: 'The product, or the one whose variant it is.' })
  async product(@Root() { productId }: StockItem, @Ctx() context: Context) {
    const product = await loadProduct(context, productId, viewOf(context));
    if (!product) throw unavailable('The list changed while it was being read.');
    return product;
  }
}
