import { ArrayMaxSize, Max, Min } from 'class-validator';
import { Field, InputType, Int } from 'type-graphql';
import { MAX_AMOUNT } from '../../validation/money.js';
import { Money } from '../../validation/scalars.js';
import { MAX_OPTIONS, OptionInput } from './variant.input.js';

@InputType({ description: 'Conditions on a variant, or a product without variants, all of which must hold.' })
export class StockItemFilter {
  @Field(() => String, { nullable: true, description: 'Has this SKU, in any case.' })
  sku?: string | null;

  @Field(() => String, { nullable: true, description: 'Has this barcode.' })
  barcode?: string | null;

  @Field(() => Int, { nullable: true, description: 'Has at least this many in stock.' })
  minStock?: number | null;

  @Field(() => Int, { nullable: true, description: 'Has at most this many in stock.' })
  maxStock?: number | null;

  @Field(() => Money, { nullable: true, description: 'Sells for at least this.' })
  @Min(0)
  @Max(MAX_AMOUNT)
  minPrice?: number | null;

  @Field(() => Money, { nullable: true, description: 'Sells for at most this.' })
  @Min(0)
  @Max(MAX_AMOUNT)
  maxPrice?: number | null;

  @Field(() => [OptionInput], { nullable: true, description: 'Has all of these options, in any case.' })
  @ArrayMaxSize(MAX_OPTIONS)
  options?: OptionInput[] | null;
}
