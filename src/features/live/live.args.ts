import { ArgsType, Field } from 'type-graphql';
import { ChangeFilter } from '../history/history.args.js';

@ArgsType()
export class LiveChangesArgs {
  @Field(() => ChangeFilter, { nullable: true, description: 'Which changes.' })
  filter?: ChangeFilter | null;

  @Field(() => String, { nullable: true, description: "Begin after this change's cursor, rather than now." })
  after?: string | null;
}
