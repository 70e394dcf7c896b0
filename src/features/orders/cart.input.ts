import { Max, Min } from 'class-validator';
import { ArgsType, Field, ID, Int } from 'type-graphql';
import { CheckOutInput, MAX_QUANTITY } from './order.input.js';

@ArgsType()
export class CartArgs {
  @Field(() => ID, { nullable: true, description: 'Whose cart. Keys give it; customers use their own.' })
  userId?: string | null;
}

@ArgsType()
export class CartLineArgs extends CartArgs {
  @Field(() => ID, { description: 'The product.' })
  productId!: string;

  @Field(() => ID, { nullable: true, description: 'Required where the product has variants.' })
  variantId?: string | null;
}

@ArgsType()
export class AddToCartArgs extends CartLineArgs {
  @Field(() => Int, { defaultValue: 1, description: 'Units to add.' })
  @Min(1)
  @Max(MAX_QUANTITY)
  quantity!: number;
}

@ArgsType()
export class SetCartQuantityArgs extends CartLineArgs {
  @Field(() => Int, { description: 'Units wanted; 0 removes the line.' })
  @Min(0)
  @Max(MAX_QUANTITY)
  quantity!: number;
}

@ArgsType()
export class CheckOutArgs {
  @Field(() => CheckOutInput, { description: 'Where the order goes.' })
  input!: CheckOutInput;
}
