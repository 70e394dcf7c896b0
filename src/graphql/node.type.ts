import { Field, ID, InterfaceType } from 'type-graphql';

@InterfaceType({
  description: 'Anything that `node` can fetch again by its id.',
  resolveType: ({ __typename }: { __typename: string }) => __typename,
})
export abstract class Node {
  @Field(() => ID, { description: 'A UUIDv7.' })
  id!: string;
}
