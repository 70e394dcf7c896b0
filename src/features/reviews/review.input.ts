import { Max, Min } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { pageArgsOf } from '../../graphql/page.input.js';
import { VersionedArgs } from '../../graphql/record.input.js';
import { deriveInput, type Patch } from '../../validation/derive-input.js';
import { Characters } from '../../validation/text-rules.js';
import { Example } from '../../validation/traits.js';
import { REVIEWS } from './review.queries.js';

@InputType({ description: 'A new review. A customer has one per product.' })
export class CreateReviewInput {
  @Field(() => ID, { description: 'The product.' })
  productId!: string;

  @Field(() => String, { description: 'The opinion.' })
  @Characters(1, 2000)
  @Example('Keeps tea hot for ages.')
  text!: string;

  @Field(() => Int, { nullable: true, description: 'Higher is better.' })
  @Min(1)
  @Max(5)
  @Example(5)
  rating?: number | null;
}

export const UpdateReviewInput = deriveInput('UpdateReviewInput', CreateReviewInput, {
  description: 'Changes to a review. An omitted field stays, and null clears the rating.',
  omit: ['productId'],
  patch: true,
});

export const ReviewPageArgs = pageArgsOf(REVIEWS);

@ArgsType()
export class CreateReviewArgs {
  @Field(() => CreateReviewInput, { description: 'The new review.' })
  input!: CreateReviewInput;
}

@ArgsType()
export class UpdateReviewArgs extends VersionedArgs {
  @Field(() => UpdateReviewInput, { description: 'The changes.' })
  input!: Patch<CreateReviewInput>;
}
