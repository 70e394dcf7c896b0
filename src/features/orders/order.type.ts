import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { Node } from '../../graphql/node.type.js';
import { StoredRecord } from '../../graphql/record.type.js';
import { Address } from '../users/user.type.js';
import { Money } from '../../validation/scalars.js';

export const OrderStatus = describedEnum('OrderStatus', 'How far an order has come.', {
  PENDING: 'Placed, with its stock taken. May become PAID or CANCELLED.',
  PAID: 'May become SHIPPED or CANCELLED.',
  SHIPPED: 'May become DELIVERED.',
  DELIVERED: 'Final.',
  CANCELLED: "Final. Its stock was returned, but for each item's `unreturnedQuantity`.",
});
export type OrderStatus = keyof typeof OrderStatus;

@ObjectType({
  description: 'One line of an order, as it was when the order was placed.',
  simpleResolvers: true,
})
export class OrderItem {
  @Field(() => ID, { description: "The product's id, even if it has since been deleted." })
  productId!: string;

  @Field(() => ID, { nullable: true, description: "The variant's id." })
  variantId!: string | null;

  @Field(() => String, { description: "The product's name." })
  name!: string;

  @Field(() => String, { nullable: true, description: "The variant's name." })
  variantName!: string | null;

  @Field(() => String, { nullable: true, description: "The variant's SKU, or else the product's." })
  sku!: string | null;

  @Field(() => Money, { description: 'The price of one unit.' })
  unitPrice!: number;

  @Field(() => Int, { description: 'Units ordered.' })
  quantity!: number;

  @Field(() => Money, { description: '`unitPrice` times `quantity`.' })
  total!: number;

  @Field(() => Int, {
    description: 'Units that a cancellation could not put back, because their item was gone.',
  })
  unreturnedQuantity!: number;
}

@ObjectType({ description: "A user's purchase.", implements: Node, simpleResolvers: true })
export class Order extends StoredRecord {
  @Field(() => Int, {
    description: 'What people call it: unique and rising, from 1001. Numbers may be left out.',
  })
  number!: number;

  @Field(() => ID, { description: "The user's id, even if they have since been deleted." })
  userId!: string;

  @Field(() => String, { description: "The user's name when the order was placed." })
  userName!: string;

  @Field(() => String, { description: "The user's e-mail address when the order was placed." })
  userEmail!: string;

  @Field(() => OrderStatus, { description: 'How far it has come.' })
  status!: OrderStatus;

  @Field(() => Money, { description: 'The sum of its items.' })
  total!: number;

  @Field(() => Address, { description: 'Where it goes.' })
  shippingAddress!: Address;

  @Field(() => Address, { nullable: true, description: 'Where the bill goes, if one was given.' })
  billingAddress!: Address | null;

  @Field(() => String, { nullable: true, description: 'What the buyer wrote with it.' })
  note!: string | null;
}

export const OrderConnection = connectionTypeOf(Order);
