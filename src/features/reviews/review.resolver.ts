import { Args, Ctx, FieldResolver, Float, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { PageRequest } from '../../db/pages.js';
import { batched } from '../../graphql/batched.js';
import { batchedConnection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { VersionedArgs } from '../../graphql/record.input.js';
import { seesUnpublished } from '../products/product.service.js';
import { Product } from '../products/product.type.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { findUsers } from '../users/user.service.js';
import { User } from '../users/user.type.js';
import { CreateReviewArgs, ReviewPageArgs, UpdateReviewArgs } from './review.input.js';
import * as service from './review.service.js';
import { Review, ReviewConnection } from './review.type.js';

const loadAuthor = batched(findUsers);
const loadRatings = batched(service.ratingsOfProducts);
const loadProductReviews = batchedConnection(service.reviewsOfProducts);
const loadUserReviews = batchedConnection(service.reviewsOfUsers);

@Resolver(() => Review)
export class ReviewResolver {
  @Mutation(() => Review, { description: 'Reviews a product, as the caller.' })
  @Allow('customer')
  createReview(
    @Args(() => CreateReviewArgs) { input }: CreateReviewArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.createReview(author, caller, input);
  }

  @Mutation(() => Review, { description: "Changes the caller's own review." })
  @Allow('customer')
  updateReview(
    @Args(() => UpdateReviewArgs) args: UpdateReviewArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.updateReview(author, caller, args);
  }

  @Mutation(() => Review, { description: "Deletes the caller's own review or, for an admin, any." })
  @Allow('customerOrAdmin')
  deleteReview(
    @Args(() => VersionedArgs) args: VersionedArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return service.deleteReview(author, caller, args);
  }

  @FieldResolver(() => String, { description: "The author's name." })
  async authorName(@Root() review: Review, @Ctx() context: Context) {
    // The author can be deleted between the two reads.
    return (await loadAuthor(context, review.userId))?.name ?? '';
  }
}

@Resolver(() => Product)
export class ProductReviewsResolver {
  @FieldResolver(() => ReviewConnection, { description: 'A page of its reviews, oldest first.' })
  reviews(@Root() product: Product, @Args(() => ReviewPageArgs) args: PageRequest, @Ctx() context: Context) {
    return loadProductReviews(context, product.id, args);
  }

  @FieldResolver(() => Float, { nullable: true, description: 'The mean of its ratings. Null without any.' })
  async averageRating(@Root() product: Product, @Ctx() context: Context) {
    return (await loadRatings(context, product.id))?.average;
  }

  @FieldResolver(() => Int, { description: 'Its reviews, with or without a rating.' })
  async reviewCount(@Root() product: Product, @Ctx() context: Context) {
    return (await loadRatings(context, product.id))?.count ?? 0;
  }
}

@Resolver(() => User)
export class UserReviewsResolver {
  @FieldResolver(() => ReviewConnection, { description: "A page of the user's reviews, oldest first." })
  reviews(@Root() user: User, @Args(() => ReviewPageArgs) args: PageRequest, @Ctx() context: Context) {
    return loadUserReviews(context, user.id, { ...args, seesUnpublished: seesUnpublished(context.caller) });
  }
}
