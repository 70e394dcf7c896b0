import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Node } from '../../graphql/node.type.js';
import { Money } from '../../validation/scalars.js';

@ObjectType({ description: 'One thing that sets a variant apart.', simpleResolvers: true })
export class Option {
  @Field(() => String, { description: 'Such as "Size".' })
  name!: string;

  @Field(() => String, { description: 'Such as "L".' })
  value!: string;
}

@ObjectType({
  description: 'One size, colour or other form of a product.',
  implements: Node,
  simpleResolvers: true,
})
export class Variant {
  @Field(() => ID, { description: 'Stays the same while updates name it.' })
  id!: string;

  @Field(() => ID, { description: "Its product's id." })
  productId!: string;

  @Field(() => String, { description: 'What sets it apart, such as "Blue / L".' })
  name!: string;

  @Field(() => [Option], { description: 'Its size, colour and so on.' })
  options!: Option[];

  @Field(() => String, { nullable: true, description: 'Stock-keeping unit. Variants may share one.' })
  sku!: string | null;

  @Field(() => String, { nullable: true, description: 'Its EAN, UPC, ISBN or other barcode.' })
  barcode!: string | null;

  @Field(() => Money, { description: "Its own price, or else the product's." })
  price!: number;

  @Field(() => Money, { nullable: true, description: "Null while it follows the product's price." })
  ownPrice!: number | null;

  @Field(() => Int, { description: 'Units in stock.' })
  stockCount!: number;

  @Field(() => Boolean, { description: 'It can be ordered only if both it and its product are available.' })
  isAvailable!: boolean;
}
