import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Day, Money } from '../../validation/scalars.js';

@ObjectType({ description: 'What was sold in one day, week or month.', simpleResolvers: true })
export class SalesPeriod {
  @Field(() => Day, { description: 'Its first day in the calendar. Days outside the span do not count.' })
  start!: string;

  @Field(() => Money, { description: "The sum of its orders' totals." })
  total!: number;

  @Field(() => Int, { description: 'Orders placed in it.' })
  orderCount!: number;
}

@ObjectType({ description: 'What was sold of one product, with all its variants.', simpleResolvers: true })
export class ProductSales {
  @Field(() => ID, { description: "The product's id, even if it has since been deleted." })
  productId!: string;

  @Field(() => String, { description: 'Its name when it was last sold in the span.' })
  name!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its SKU today, or else the one that it was sold under.',
  })
  sku!: string | null;

  @Field(() => Int, { description: 'Units sold.' })
  quantity!: number;

  @Field(() => Money, { description: 'What they sold for.' })
  total!: number;
}

@ObjectType({ description: 'The orders of a span of days, without the cancelled ones.' })
export class Sales {
  @Field(() => Money, { description: 'The sum of their totals.' })
  total!: number;

  @Field(() => Int, { description: 'Their number.' })
  orderCount!: number;

  @Field(() => [SalesPeriod], { description: 'In order, those without sales included.' })
  periods!: SalesPeriod[];

  @Field(() => [ProductSales], { description: 'The 10 products that sold for the most, the highest first.' })
  topProducts!: Promise<ProductSales[]>;
}
