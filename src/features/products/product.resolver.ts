import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { Creates, Updates } from '../../graphql/more-problems.js';
import { IdArgs, IdsArgs, VersionedArgs } from '../../graphql/record.input.js';
import type { UpdatesArgs } from '../../graphql/updates.input.js';
import { fromHundredths, toHundredths } from '../../validation/money.js';
import { Money } from '../../validation/scalars.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { ProductFacets } from './facets.type.js';
import {
  CreateProductArgs,
  CreateProductsArgs,
  ProductsArgs,
  SkuArgs,
  SlugArgs,
  UpdateProductArgs,
  UpdateProductsArgs,
} from './product.args.js';
import type { UpdateProductInput } from './product.input.js';
import { optionsOf } from './product.options.js';
import * as service from './product.service.js';
import { Product, ProductConnection, ProductOption } from './product.type.js';
import { stockStatusOf } from './stock-status.js';
import { StockStatus } from './stock-status.type.js';

@Resolver(() => Product)
export class ProductResolver {
  @Query(() => Product, { nullable: true, description: 'The product with this id.' })
  @Allow('anyone')
  product(@Args(() => IdArgs) { id }: IdArgs, @Ctx() context: Context) {
    return service.findProduct(context.db, id, service.viewOf(context));
  }

  @Query(() => Product, {
    nullable: true,
    description: 'The product with this SKU, in any case, or else the one with such a variant.',
  })
  @Allow('anyone')
  productBySku(@Args(() => SkuArgs) { sku }: SkuArgs, @Ctx() context: Context) {
    return service.findProductBySku(context.db, sku, service.viewOf(context));
  }

  @Query(() => Product, { nullable: true, description: 'The product with this slug, in any case.' })
  @Allow('anyone')
  productBySlug(@Args(() => SlugArgs) { slug }: SlugArgs, @Ctx() context: Context) {
    return service.findProductBySlug(context.db, slug, service.viewOf(context));
  }

  @Query(() => ProductConnection, { description: 'A page of products.' })
  @Allow('anyone')
  async products(@Args(() => ProductsArgs) args: ProductsArgs, @Ctx() context: Context) {
    return Object.assign(new Connection(await service.listProducts(context, args)), {
      filter: args.filter,
    });
  }

  @Mutation(() => Product, { description: 'Creates a product.' })
  @Allow('admin')
  @Creates(service.PRODUCT_RECORDS)
  createProduct(@Args(() => CreateProductArgs) { input }: CreateProductArgs, @By() author: Author) {
    return service.createProduct(author, input);
  }

  @Mutation(() => [Product], { description: 'Creates all of these products, or none.' })
  @Allow('admin')
  @Creates(service.PRODUCT_RECORDS)
  createProducts(@Args(() => CreateProductsArgs) { inputs }: CreateProductsArgs, @By() author: Author) {
    return service.createProducts(author, inputs);
  }

  @Mutation(() => Product, { description: 'Changes a product.' })
  @Allow('admin')
  @Updates(service.PRODUCT_RECORDS)
  updateProduct(@Args(() => UpdateProductArgs) args: UpdateProductArgs, @By() author: Author) {
    return service.updateProduct(author, args);
  }

  @Mutation(() => [Product], { description: 'Changes all of these products, or none.' })
  @Allow('admin')
  @Updates(service.PRODUCT_RECORDS)
  updateProducts(
    @Args(() => UpdateProductsArgs) { changes }: UpdatesArgs<UpdateProductInput>,
    @By() author: Author,
  ) {
    return service.updateProducts(author, changes);
  }

  @Mutation(() => Product, {
    description: 'Deletes a product with its reviews and cart lines. Orders stay whole.',
  })
  @Allow('admin')
  deleteProduct(@Args(() => VersionedArgs) args: VersionedArgs, @By() author: Author) {
    return service.deleteProduct(author, args);
  }

  @Mutation(() => Int, {
    description: 'Deletes those of these products that exist, and gives their number.',
  })
  @Allow('admin')
  deleteProducts(@Args(() => IdsArgs) { ids }: IdsArgs, @By() author: Author) {
    return service.deleteProducts(author, ids);
  }

  @FieldResolver(() => StockStatus, { description: 'Derived from `stockCount`.' })
  stockStatus(@Root() { stockCount }: Product, @Ctx() { settings }: Context) {
    return stockStatusOf(stockCount, settings.lowStock);
  }

  @FieldResolver(() => [ProductOption], { description: "The variants' options, gathered for a size picker." })
  options(@Root() { variants }: Product) {
    return optionsOf(variants);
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
  facets(@Root() { filter }: Pick<ProductsArgs, 'filter'>, @Ctx() context: Context) {
    return service.productFacets(context, filter);
  }
}
