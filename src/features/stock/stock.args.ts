import { ArrayMaxSize, Min } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import type { Sort } from '../../db/keyset.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { pageArgsOf, sortInputOf } from '../../graphql/page.input.js';
import { DatedFilter, MAX_BULK } from '../../graphql/record.input.js';
import { Characters } from '../../validation/text-rules.js';
import { StockItemFilter } from '../products/stock-item.input.js';
import { STOCK_ITEMS, STOCK_MOVEMENTS } from './stock.listing.js';

const StockItemSortField = describedEnum<keyof typeof STOCK_ITEMS.sorts>(
  'StockItemSortField',
  'What stock items can be sorted by.',
  {
    STOCK_COUNT: 'Units in stock.',
    CREATED_AT: 'Moment of creation.',
  },
);
const StockItemSort = sortInputOf('StockItemSort', StockItemSortField);

@ArgsType()
export class StockItemsArgs extends pageArgsOf(STOCK_ITEMS) {
  @Field(() => StockItemFilter, { nullable: true, description: 'Which items.' })
  filter?: StockItemFilter | null;

  @Field(() => [StockItemSort], { nullable: true, description: 'Oldest first by default.' })
  @ArrayMaxSize(10)
  override sort?: Sort[] | null;
}

@InputType({ description: 'Conditions on stock movements, all of which must hold.' })
export class StockMovementFilter extends DatedFilter {
  @Field(() => ID, { nullable: true, description: 'Is of this product, or of one of its variants.' })
  productId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Is of this variant.' })
  variantId?: string | null;
}

@ArgsType()
export class StockMovementsArgs extends pageArgsOf(STOCK_MOVEMENTS) {
  @Field(() => StockMovementFilter, { nullable: true, description: 'Which movements.' })
  filter?: StockMovementFilter | null;
}

@InputType({
  description:
    'Names one item by `sku`, by `barcode` or by its ids, and changes its stock either `by` or `to`.',
})
export class StockChange {
  @Field(() => String, { nullable: true, description: "The item's SKU, in any case." })
  sku?: string | null;

  @Field(() => String, { nullable: true, description: "The item's barcode." })
  barcode?: string | null;

  @Field(() => ID, { nullable: true, description: 'The product. If it has variants, give `variantId`.' })
  productId?: string | null;

  @Field(() => ID, { nullable: true, description: 'The variant.' })
  variantId?: string | null;

  @Field(() => Int, { nullable: true, description: 'Units received or, below 0, lost.' })
  by?: number | null;

  @Field(() => Int, { nullable: true, description: 'Units counted.' })
  @Min(0)
  to?: number | null;

  @Field(() => Int, { nullable: true, description: 'Refuse with CONFLICT unless this many are in stock.' })
  @Min(0)
  expectedCount?: number | null;
}

@ArgsType()
export class AdjustStockArgs {
  @Field(() => [StockChange], { description: 'Made in order.' })
  @ArrayMaxSize(MAX_BULK)
  changes!: StockChange[];

  @Field(() => String, {
    nullable: true,
    description: "Kept with each movement, such as a delivery note's number.",
  })
  @Characters(0, 500)
  note?: string | null;
}
