import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { Node } from '../../graphql/node.type.js';
import { StoredRecord } from '../../graphql/record.type.js';

@ObjectType({
  description: "A customer's public opinion of a product.",
  implements: Node,
  simpleResolvers: true,
})
export class Review extends StoredRecord {
  @Field(() => ID, { description: "The product's id." })
  productId!: string;

  @Field(() => String, { description: 'What they wrote.' })
  text!: string;

  @Field(() => Int, { nullable: true, description: 'From 1 to 5.' })
  rating!: number | null;

  /** Not a field: the public sees the author's name and nothing else of them. */
  userId!: string;
}

export const ReviewConnection = connectionTypeOf(Review);
