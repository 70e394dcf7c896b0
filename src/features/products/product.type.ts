import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { Allow } from '../../graphql/guards.js';
import { StoredRecord } from '../../graphql/record.type.js';
import { Json, Money } from '../../validation/scalars.js';
import { LOW_STOCK_LIMIT, type StockStatusName } from './stock-status.js';

export const StockStatus = describedEnum<StockStatusName>('StockStatus', 'How well a product is stocked.', {
  IN_STOCK: `More than ${LOW_STOCK_LIMIT}.`,
  LOW_STOCK: `From 1 to ${LOW_STOCK_LIMIT}.`,
  OUT_OF_STOCK: 'None.',
});

@ObjectType({ description: 'A picture of a product.', simpleResolvers: true })
export class Image {
  @Field(() => String, { description: 'An http or https address.' })
  url!: string;

  @Field(() => String, { nullable: true, description: 'What the picture shows.' })
  alt!: string | null;
}

@ObjectType({ description: 'One size, colour or other form of a product.', simpleResolvers: true })
export class Variant {
  @Field(() => ID, { description: 'Stays the same while updates name it.' })
  id!: string;

  @Field(() => String, { description: 'What sets it apart, such as "Blue / L".' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Stock-keeping unit.' })
  sku!: string | null;

  @Field(() => Money, { description: "Its own price, or else the product's." })
  price!: number;

  @Field(() => Int, { description: 'Units in stock.' })
  stockCount!: number;

  /** Null while it follows the product's price. */
  ownPrice!: number | null;
}

@ObjectType({ description: 'Something the store sells.', simpleResolvers: true })
export class Product extends StoredRecord {
  @Field(() => String, { description: 'Its name in the catalogue.' })
  name!: string;

  @Field(() => Money, { description: 'What one unit sells for.' })
  price!: number;

  @Field(() => Money, { nullable: true, description: 'What one unit costs the store.' })
  @Allow('staff')
  costPrice!: number | null;

  @Field(() => String, {
    nullable: true,
    description: 'Text as it was given. Escape it before showing it as HTML.',
  })
  description!: string | null;

  @Field(() => String, { nullable: true, description: 'Stock-keeping unit, unique in any case.' })
  sku!: string | null;

  @Field(() => String, { nullable: true, description: 'Its place in the catalogue.' })
  category!: string | null;

  @Field(() => [String], { description: 'Labels to filter by.' })
  tags!: string[];

  @Field(() => Int, { description: 'Units in stock; with variants, the sum of theirs.' })
  stockCount!: number;

  @Field(() => StockStatus, { description: 'Derived from `stockCount`.' })
  stockStatus!: StockStatusName;

  @Field(() => Boolean, { description: 'An unavailable product cannot be ordered.' })
  isAvailable!: boolean;

  @Field(() => [Image], { description: 'Its pictures, in order.' })
  images!: Image[];

  @Field(() => [Variant], { description: 'Its forms. Where there are any, an order must name one.' })
  variants!: Variant[];

  @Field(() => Json, { nullable: true, description: "A public JSON object of the store's own facts." })
  metadata!: object | null;

  handle!: string | null;
}

export const ProductConnection = connectionTypeOf(Product);

@ObjectType({ description: 'How many of the matching products have one value.', simpleResolvers: true })
export class FacetCount {
  @Field(() => String, { description: 'The category or tag.' })
  value!: string;

  @Field(() => Int, { description: 'Products that have it, in any case.' })
  count!: number;
}

@ObjectType({ description: 'The lowest and highest price.', simpleResolvers: true })
export class PriceRange {
  @Field(() => Money, { description: 'The lowest.' })
  min!: number;

  @Field(() => Money, { description: 'The highest.' })
  max!: number;
}

@ObjectType({ description: 'A summary of all the products that match a filter.' })
export class ProductFacets {
  @Field(() => [FacetCount], { description: 'The 1,000 commonest categories, commonest first.' })
  categories!: Promise<FacetCount[]>;

  @Field(() => [FacetCount], { description: 'The 1,000 commonest tags, commonest first.' })
  tags!: Promise<FacetCount[]>;

  @Field(() => PriceRange, { nullable: true, description: 'Null when nothing matches.' })
  priceRange!: Promise<PriceRange | null>;
}
