import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { AddToCartArgs, CartArgs, CheckOutArgs, SetCartQuantityArgs } from './cart.input.js';
import * as service from './cart.service.js';
import { Cart } from './cart.type.js';
import { Order } from './order.type.js';

@Resolver()
export class CartResolver {
  @Query(() => Cart, { nullable: true, description: "A customer's cart. Null for a key that names no user." })
  @Allow('signedIn')
  cart(@Args(() => CartArgs) { userId }: CartArgs, @Ctx() { db, caller }: Context) {
    return service.findCart(db, caller, userId);
  }

  @Mutation(() => Cart, { description: 'Adds units to the cart, on top of any it holds.' })
  @Allow('customerOrAdmin')
  addToCart(@Args(() => AddToCartArgs) args: AddToCartArgs, @Ctx() { db, caller }: Context) {
    return service.addToCart(db, caller, args);
  }

  @Mutation(() => Cart, { description: 'Sets how many units of one thing the cart holds.' })
  @Allow('customerOrAdmin')
  setCartQuantity(
    @Args(() => SetCartQuantityArgs) args: SetCartQuantityArgs,
    @Ctx() { db, caller }: Context,
  ) {
    return service.setCartQuantity(db, caller, args);
  }

  @Mutation(() => Order, { description: 'Orders what the cart holds and empties it, or does neither.' })
  @Allow('customerOrAdmin')
  checkOut(
    @Args(() => CheckOutArgs) { input }: CheckOutArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.checkOut(author, caller, input);
  }
}
