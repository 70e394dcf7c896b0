import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { DateTime, Money } from '../../validation/scalars.js';
import type { StockCauseName } from '../products/product.service.js';
import { Variant } from '../products/variant.type.js';
import type { Actor } from '../records/actor.js';
import { ActorType } from '../records/actor.type.js';

@ObjectType({
  description: 'What has stock: a variant, or a product without variants.',
  simpleResolvers: true,
})
export class StockItem {
  @Field(() => Variant, { nullable: true, description: 'Null for a product without variants.' })
  variant!: Variant | null;

  @Field(() => String, { description: "The product's name, and a variant's after it in brackets." })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Its own SKU.' })
  sku!: string | null;

  @Field(() => String, { nullable: true, description: 'Its own barcode.' })
  barcode!: string | null;

  @Field(() => Money, { description: 'What one unit sells for.' })
  price!: number;

  @Field(() => Int, { description: 'Units in stock.' })
  stockCount!: number;

  productId!: string;
}

export const StockItemConnection = connectionTypeOf(StockItem);

const StockCause = describedEnum<StockCauseName>('StockCause', 'Why stock moved.', {
  OPENING: "A new item's first count.",
  ADJUSTMENT: 'By `adjustStock`.',
  UPDATE: 'A product or variant was changed or deleted.',
  IMPORT: 'By an import.',
  ORDER: 'Taken for an order.',
  CANCELLATION: 'Returned from a cancelled order.',
  UNDO: 'An earlier change was taken back.',
});

@ObjectType({
  description: "One change of an item's stock. Together they add up to its count.",
  simpleResolvers: true,
})
export class StockMovement {
  @Field(() => ID, { description: 'Its number in the ledger.' })
  id!: number;

  @Field(() => DateTime, { description: 'When it happened.' })
  createdAt!: number;

  @Field(() => ID, { description: "The product's id, even if it has since been deleted." })
  productId!: string;

  @Field(() => ID, { nullable: true, description: "The variant's id, even if it has since been deleted." })
  variantId!: string | null;

  @Field(() => String, { nullable: true, description: "The item's SKU at the time." })
  sku!: string | null;

  @Field(() => Int, { description: 'Units gained or, below 0, lost.' })
  change!: number;

  @Field(() => Int, { description: 'Units in stock afterwards.' })
  stockCount!: number;

  @Field(() => StockCause, { description: 'Why.' })
  cause!: StockCauseName;

  @Field(() => String, { nullable: true, description: "An adjustment's note, or what could not be done." })
  note!: string | null;

  @Field(() => ID, { nullable: true, description: 'The order that took or returned the units.' })
  orderId!: string | null;

  @Field(() => ActorType, { description: 'Who caused it.' })
  actor!: Actor;
}

export const StockMovementConnection = connectionTypeOf(StockMovement);
