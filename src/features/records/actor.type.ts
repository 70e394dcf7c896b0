import { Field, ID, ObjectType } from 'type-graphql';

@ObjectType('Actor', { description: 'Who made a change.', simpleResolvers: true })
export class ActorType {
  @Field(() => String, {
    description: 'One of `ADMIN_KEY`, `API_KEY`, `CUSTOMER`, `ANONYMOUS`, `COMMAND_LINE` and `SYSTEM`.',
  })
  kind!: string;

  @Field(() => ID, { nullable: true, description: "The API key's or the customer's id." })
  id!: string | null;
}
