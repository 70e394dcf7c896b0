import { Field, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { Allow } from '../../graphql/guards.js';
import { Node } from '../../graphql/node.type.js';
import { StoredRecord } from '../../graphql/record.type.js';
import { Json, Money } from '../../validation/scalars.js';
import { Variant } from './variant.type.js';

@ObjectType({ description: 'A picture of a product.', simpleResolvers: true })
export class Image {
  @Field(() => String, { description: 'An http or https address.' })
  url!: string;

  @Field(() => String, { nullable: true, description: 'What the picture shows.' })
  alt!: string | null;
}

@ObjectType({ description: 'The lowest and highest price.', simpleResolvers: true })
export class PriceRange {
  @Field(() => Money, { description: 'The lowest.' })
  min!: number;

  @Field(() => Money, { description: 'The highest.' })
  max!: number;
}

@ObjectType({ description: 'One way in which the variants of a product differ.', simpleResolvers: true })
export class ProductOption {
  @Field(() => String, { description: 'Such as "Size".' })
  name!: string;

  @Field(() => [String], { description: 'Each value once, in the order of the variants.' })
  values!: string[];
}

@ObjectType({ description: 'Something the store sells.', implements: Node, simpleResolvers: true })
export class Product extends StoredRecord {
  @Field(() => String, { description: 'Its name in the catalogue.' })
  name!: string;

  @Field(() => String, { description: 'Its unique name in a URL. It stays when the name changes.' })
  slug!: string;

  @Field(() => Money, { description: 'What one unit sells for, unless a variant has its own price.' })
  price!: number;

  @Field(() => PriceRange, { description: 'Of its available variants, or of all if none is available.' })
  priceRange!: PriceRange;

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

  @Field(() => String, { nullable: true, description: 'Its EAN, UPC, ISBN or other barcode.' })
  barcode!: string | null;

  @Field(() => String, { nullable: true, description: 'Its place in the catalogue.' })
  category!: string | null;

  @Field(() => [String], { description: 'Labels to filter by.' })
  tags!: string[];

  @Field(() => Int, { description: 'Units in stock; with variants, the sum of theirs.' })
  stockCount!: number;

  @Field(() => Boolean, { description: 'An unavailable product cannot be ordered.' })
  isAvailable!: boolean;

  @Field(() => Boolean, { description: 'An unpublished product exists only for staff.' })
  isPublished!: boolean;

  @Field(() => [Image], { description: 'Its pictures, in order.' })
  images!: Image[];

  @Field(() => [Variant], { description: 'Its forms. Where there are any, an order must name one.' })
  variants!: Variant[];

  @Field(() => Json, { nullable: true, description: "A public JSON object of the store's own facts." })
  metadata!: object | null;
}

export const ProductConnection = connectionTypeOf(Product);
