import { ArrayMaxSize, Max, Min } from 'class-validator';
import { ArgsType, Field, InputType } from 'type-graphql';
import type { Sort } from '../../db/keyset.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { FilterSize } from '../../graphql/limits/filter-size.js';
import { pageArgsOf, sortInputOf } from '../../graphql/page.input.js';
import { MAX_BULK, RecordFilter, VersionedArgs } from '../../graphql/record.input.js';
import { updatesArgsOf } from '../../graphql/updates.input.js';
import { MAX_AMOUNT } from '../../validation/money.js';
import { Money } from '../../validation/scalars.js';
import { Lowercase } from '../../validation/traits.js';
import { CreateProductInput, UpdateProductInput } from './product.input.js';
import { PRODUCTS } from './product.listing.js';
import { StockItemFilter } from './stock-item.input.js';
import type { StockStatusName } from './stock-status.js';
import { StockStatus } from './stock-status.type.js';

@InputType({
  description:
    'Conditions on products, all of which must hold. `search` reads name, SKU, barcode, category, tags and description, and the names, SKUs and barcodes of variants.',
})
export class ProductFilter extends RecordFilter {
  @Field(() => String, { nullable: true, description: 'Is in this category, in any case.' })
  category?: string | null;

  @Field(() => [String], { nullable: true, description: 'Has all of these tags, in any case.' })
  @ArrayMaxSize(50)
  tags?: string[] | null;

  @Field(() => Money, { nullable: true, description: 'Has a `price` of at least this.' })
  @Min(0)
  @Max(MAX_AMOUNT)
  minPrice?: number | null;

  @Field(() => Money, { nullable: true, description: 'Has a `price` of at most this.' })
  @Min(0)
  @Max(MAX_AMOUNT)
  maxPrice?: number | null;

  @Field(() => Boolean, { nullable: true, description: 'Is available, or is not.' })
  isAvailable?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Is published, or is not.' })
  isPublished?: boolean | null;

  @Field(() => StockItemFilter, {
    nullable: true,
    description: 'Has such a variant or, without variants, is such an item.',
  })
  item?: StockItemFilter | null;

  @Field(() => StockStatus, { nullable: true, description: 'Has this stock status.' })
  stockStatus?: StockStatusName | null;

  @Field(() => [ProductFilter], { nullable: true, description: 'Matches at least one of these.' })
  or?: ProductFilter[] | null;

  @Field(() => ProductFilter, { nullable: true, description: 'Does not match this.' })
  not?: ProductFilter | null;
}

const ProductSortField = describedEnum<keyof typeof PRODUCTS.sorts>(
  'ProductSortField',
  'What products can be sorted by.',
  {
    NAME: 'Name, without regard to case or accents.',
    PRICE: 'Price.',
    CATEGORY: 'Category, without regard to case or accents.',
    STOCK_COUNT: 'Units in stock.',
    CREATED_AT: 'Moment of creation.',
    UPDATED_AT: 'Moment of the last change.',
  },
);
export const ProductSort = sortInputOf('ProductSort', ProductSortField);

@ArgsType()
export class ProductsArgs extends pageArgsOf(PRODUCTS) {
  @Field(() => ProductFilter, { nullable: true, description: 'Which products.' })
  @FilterSize()
  filter?: ProductFilter | null;

  @Field(() => [ProductSort], { nullable: true, description: 'Oldest first by default.' })
  @ArrayMaxSize(10)
  override sort?: Sort[] | null;
}

@ArgsType()
export class SkuArgs {
  @Field(() => String, { description: "The product's SKU, or one of its variants'." })
  sku!: string;
}

@ArgsType()
export class SlugArgs {
  @Field(() => String, { description: "The product's slug." })
  @Lowercase()
  slug!: string;
}

@ArgsType()
export class CreateProductArgs {
  @Field(() => CreateProductInput, { description: 'The new product.' })
  input!: CreateProductInput;
}

@ArgsType()
export class CreateProductsArgs {
  @Field(() => [CreateProductInput], { description: 'The new products.' })
  @ArrayMaxSize(MAX_BULK)
  inputs!: CreateProductInput[];
}

@ArgsType()
export class UpdateProductArgs extends VersionedArgs {
  @Field(() => UpdateProductInput, { description: 'The changes.' })
  input!: UpdateProductInput;
}

export const UpdateProductsArgs = updatesArgsOf<UpdateProductInput>('Product', UpdateProductInput);
