import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { PageRequest } from '../../db/pages.js';
import { batched } from '../../graphql/batched.js';
import { batchedConnection, Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { IdArgs } from '../../graphql/record.input.js';
import { findProducts, viewOf } from '../products/product.service.js';
import { Product } from '../products/product.type.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { findUsers } from '../users/user.service.js';
import { User } from '../users/user.type.js';
import {
  CreateOrderArgs,
  OrderNumberArgs,
  OrderPageArgs,
  OrdersArgs,
  SetOrderStatusArgs,
} from './order.input.js';
import * as service from './order.service.js';
import { Order, OrderConnection, OrderItem } from './order.type.js';

const loadUser = batched(findUsers);
const loadProduct = batched(findProducts);
const loadItems = batched(service.itemsOfOrders);
const loadOrders = batchedConnection(service.ordersOfUsers);

@Resolver(() => Order)
export class OrderResolver {
  @Query(() => Order, {
    nullable: true,
    description: 'The order with this id. Customers see only their own.',
  })
  @Allow('signedIn')
  order(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { db, caller }: Context) {
    return service.findOrder(db, caller, id);
  }

  @Query(() => Order, {
    nullable: true,
    description: 'The order with this number. Customers see only their own.',
  })
  @Allow('signedIn')
  orderByNumber(@Args(() => OrderNumberArgs) { number }: OrderNumberArgs, @Ctx() { db, caller }: Context) {
    return service.findOrderByNumber(db, caller, number);
  }

  @Query(() => OrderConnection, {
    description: 'A page of orders. Customers see only their own.',
  })
  @Allow('signedIn')
  async orders(@Args(() => OrdersArgs) args: OrdersArgs, @Ctx() { db, caller }: Context) {
    return new Connection(await service.listOrders(db, caller, args));
  }

  @Mutation(() => Order, { description: 'Prices an order and takes its stock.' })
  @Allow('customerOrAdmin')
  createOrder(
    @Args(() => CreateOrderArgs) { input }: CreateOrderArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.createOrder(author, caller, input);
  }

  @Mutation(() => Order, {
    description: 'Moves an order one step on. Customers may only cancel a pending one.',
  })
  @Allow('customerOrAdmin')
  setOrderStatus(
    @Args(() => SetOrderStatusArgs) args: SetOrderStatusArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.setOrderStatus(author, caller, args);
  }

  @FieldResolver(() => User, { nullable: true, description: 'The user as they are now. Null once deleted.' })
  user(@Root() order: Order, @Ctx() context: Context) {
    return loadUser(context, order.userId);
  }

  @FieldResolver(() => [OrderItem], { description: 'What was ordered.' })
  items(@Root() order: Order, @Ctx() context: Context) {
    return loadItems(context, order.id);
  }
}

@Resolver(() => OrderItem)
export class OrderItemResolver {
  @FieldResolver(() => Product, {
    nullable: true,
    description: 'The product as it is now. Null once deleted and, for a customer, while unpublished.',
  })
  product(@Root() item: OrderItem, @Ctx() context: Context) {
    return loadProduct(context, item.productId, viewOf(context));
  }
}

@Resolver(() => User)
export class UserOrdersResolver {
  @FieldResolver(() => OrderConnection, { description: "A page of the user's orders, oldest first." })
  orders(@Root() user: User, @Args(() => OrderPageArgs) args: PageRequest, @Ctx() context: Context) {
    return loadOrders(context, user.id, args);
  }
}
