import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType('Store', { description: 'The settings that a client should follow.', simpleResolvers: true })
export class StoreType {
  @Field(() => Int, { description: 'The lowest age that a user can be given.' })
  minAge!: number;

  @Field(() => Int, { description: 'The highest age that a user can be given.' })
  maxAge!: number;

  @Field(() => Boolean, { description: 'Whether a user may have no age.' })
  ageOptional!: boolean;

  @Field(() => String, { nullable: true, description: 'The code that labels amounts, such as `EUR`.' })
  currency!: string | null;

  @Field(() => Int, { description: 'The highest count that is `LOW_STOCK`.' })
  lowStock!: number;

  @Field(() => String, { description: "Where the store's days begin, such as `Europe/Berlin`." })
  timeZone!: string;
}
