import { ArrayMaxSize, ArrayMinSize, Max, Min } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import type { Sort } from '../../db/keyset.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { pageArgsOf, sortInputOf } from '../../graphql/page.input.js';
import { ChangedFilter, IdArgs } from '../../graphql/record.input.js';
import { AddressInput } from '../users/user.input.js';
import { MAX_AMOUNT } from '../../validation/money.js';
import { Money } from '../../validation/scalars.js';
import { Characters } from '../../validation/text-rules.js';
import { Example } from '../../validation/traits.js';
import { ORDERS } from './order.listing.js';
import { OrderStatus } from './order.type.js';

export const MAX_ITEMS = 100;
export const MAX_QUANTITY = 10_000;

@InputType({ description: 'One line of a new order.' })
export class OrderItemInput {
  @Field(() => ID, { description: 'The product.' })
  productId!: string;

  @Field(() => ID, { nullable: true, description: 'Required where the product has variants.' })
  variantId?: string | null;

  @Field(() => Int, { description: 'Units to order.' })
  @Min(1)
  @Max(MAX_QUANTITY)
  @Example(2)
  quantity!: number;
}

@InputType({ description: 'What an order needs besides its items.' })
export class CheckOutInput {
  @Field(() => ID, {
    nullable: true,
    description: 'Whose order. Admins must give it; customers order as themselves.',
  })
  userId?: string | null;

  @Field(() => AddressInput, { description: 'Where it goes.' })
  shippingAddress!: AddressInput;

  @Field(() => AddressInput, { nullable: true, description: 'Where the bill goes.' })
  billingAddress?: AddressInput | null;

  @Field(() => Money, { nullable: true, description: "Refuse with CONFLICT if the server's total differs." })
  @Min(0)
  @Max(MAX_AMOUNT)
  expectedTotal?: number | null;

  @Field(() => String, {
    nullable: true,
    description: 'Anything that the store should know, such as where to leave it.',
  })
  @Characters(0, 2000)
  note?: string | null;
}

@InputType({ description: 'A new order. The server prices it.' })
export class CreateOrderInput extends CheckOutInput {
  @Field(() => [OrderItemInput], { description: 'What to order.' })
  @ArrayMinSize(1)
  @ArrayMaxSize(MAX_ITEMS)
  items!: OrderItemInput[];
}

@InputType({ description: 'Conditions on orders, all of which must hold.' })
export class OrderFilter extends ChangedFilter {
  @Field(() => OrderStatus, { nullable: true, description: 'Has this status.' })
  status?: OrderStatus | null;

  @Field(() => ID, { nullable: true, description: "Is this user's." })
  userId?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Has this number, with or without #, or is of a user whom this search finds today.',
  })
  @Characters(0, 200)
  search?: string | null;
}

const OrderSortField = describedEnum<keyof typeof ORDERS.sorts>(
  'OrderSortField',
  'What orders can be sorted by.',
  {
    NUMBER: 'Number.',
    TOTAL: 'Total.',
    CREATED_AT: 'Moment of creation.',
  },
);
export const OrderSort = sortInputOf('OrderSort', OrderSortField);

export const OrderPageArgs = pageArgsOf(ORDERS);

@ArgsType()
export class OrdersArgs extends OrderPageArgs {
  @Field(() => OrderFilter, { nullable: true, description: 'Which orders.' })
  filter?: OrderFilter | null;

  @Field(() => [OrderSort], { nullable: true, description: 'Oldest first by default.' })
  @ArrayMaxSize(10)
  override sort?: Sort[] | null;
}

@ArgsType()
export class OrderNumberArgs {
  @Field(() => Int, { description: "The order's number." })
  number!: number;
}

@ArgsType()
export class CreateOrderArgs {
  @Field(() => CreateOrderInput, { description: 'The new order.' })
  input!: CreateOrderInput;
}

@ArgsType()
export class SetOrderStatusArgs extends IdArgs {
  @Field(() => OrderStatus, { description: 'The next status.' })
  status!: OrderStatus;
}
