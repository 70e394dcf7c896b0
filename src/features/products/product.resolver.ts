import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { AlsoAgainstStored, AlsoRepeats } from '../../graphql/more-problems.js';
import { IdArgs, IdsArgs, VersionedArgs } from '../../graphql/record.input.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import { Money } from '../../validation/scalars.js';
import {
  CreateProductArgs,
  CreateProductsArgs,
  ProductsArgs,
  SkuArgs,
  UpdateProductArgs,
} from './product.args.js';
import { CreateProductInput, UpdateProductInput } from './product.input.js';
import * as service from './product.service.js';
import { Product, ProductConnection, ProductFacets } from './product.type.js';

@Resolver(() => Product)
export class ProductResolver {
  @Query(() => Product, { nullable: true, description: 'The product with this id.' })
  @Allow('anyone')
  product(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { db, fieldNames }: Context) {
    return service.findProduct(db, id, fieldNames);
  }

  @Query(() => Product, { nullable: true, description: 'The product with this SKU, in any case.' })
  @Allow('anyone')
  productBySku(@Args(() => SkuArgs) { sku }: SkuArgs, @Ctx() { db }: Context) {
    return service.findProductBySku(db, sku);
  }

  @Query(() => ProductConnection, { description: 'A page of products.' })
  @Allow('anyone')
  async products(@Args(() => ProductsArgs) args: ProductsArgs, @Ctx() { db, fieldNames }: Context) {
    return Object.assign(new Connection(await service.listProducts(db, args, fieldNames)), {
      filter: args.filter,
    });
  }

  @Mutation(() => Product, { description: 'Creates a product.' })
  @Allow('admin')
  createProduct(@Args(() => CreateProductArgs) { input }: CreateProductArgs, @Ctx() { db }: Context) {
    return service.createProduct(db, input);
  }

  @Mutation(() => [Product], { description: 'Creates all of these products, or none.' })
  @Allow('admin')
  @AlsoRepeats(CreateProductInput, service.UNIQUE_PRODUCT_FIELDS)
  createProducts(@Args(() => CreateProductsArgs) { inputs }: CreateProductsArgs, @Ctx() { db }: Context) {
    return service.createProducts(db, inputs);
  }

  @Mutation(() => Product, { description: 'Changes a product.' })
  @Allow('admin')
  @AlsoAgainstStored(UpdateProductInput, service.findProduct)
  updateProduct(@Args(() => UpdateProductArgs) args: UpdateProductArgs, @Ctx() { db }: Context) {
    return service.updateProduct(db, args);
  }

  @Mutation(() => Product, {
    description: 'Deletes a product with its reviews and cart lines. Orders stay whole.',
  })
  @Allow('admin')
  deleteProduct(@Args(() => VersionedArgs) args: VersionedArgs, @Ctx() { db }: Context) {
    return service.deleteProduct(db, args);
  }

  @Mutation(() => Int, {
    description: 'Deletes those of these products that exist, and gives their number.',
  })
  @Allow('admin')
  deleteProducts(@Args(() => IdsArgs) { ids }: IdsArgs, @Ctx() { db }: Context) {
    return service.deleteProducts(db, ids);
  }

  @FieldResolver(() => Money, { nullable: true, description: '`price` less `costPrice`.' })
  @Allow('staff')
  margin(@Root() { price, costPrice }: Product) {
    return costPrice === null ? null : fromHundredths(toHundredths(price) - toHundredths(costPrice));
  }
}

@Resolver(() => ProductConnection)
export class ProductFacetsResolver {
  @FieldResolver(() => ProductFacets, { description: 'Counts and the price range over all pages.' })
  facets(@Root() { filter }: Pick<ProductsArgs, 'filter'>, @Ctx() { db }: Context) {
    return service.productFacets(db, filter);
  }
}
