import { Field, ID, Int, ObjectType } from 'type-graphql';
import { ProblemType } from '../../graphql/problem.type.js';
import { Product } from '../products/product.type.js';
import { Variant } from '../products/variant.type.js';
import type { Problem } from '../../validation/problem.js';
import { Money } from '../../validation/scalars.js';

@ObjectType({ description: "One line of a cart, at today's price.", simpleResolvers: true })
export class CartItem {
  @Field(() => ID, { description: "The product's id." })
  productId!: string;

  @Field(() => ID, { nullable: true, description: "The variant's id, even if it has since been removed." })
  variantId!: string | null;

  @Field(() => Product, { description: 'The product.' })
  product!: Product;

  @Field(() => Variant, { nullable: true, description: 'The variant, while the product has it.' })
  variant!: Variant | undefined;

  @Field(() => Int, { description: 'Units wanted. A cart reserves no stock.' })
  quantity!: number;

  @Field(() => Money, { description: 'The price of one unit.' })
  unitPrice!: number;

  @Field(() => Money, { description: '`unitPrice` times `quantity`, or 0 if what the line names is gone.' })
  total!: number;

  @Field(() => ProblemType, { nullable: true, description: 'Why `checkOut` would refuse this line.' })
  problem!: Problem | undefined;
}

@ObjectType({ description: 'What a customer means to order.', simpleResolvers: true })
export class Cart {
  @Field(() => ID, { description: "One for each customer, so that a client's cache knows it again." })
  id!: string;

  @Field(() => [CartItem], { description: 'In the order they were added.' })
  items!: CartItem[];

  @Field(() => Money, { description: 'The sum of its items.' })
  total!: number;
}
