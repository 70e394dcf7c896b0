import { ArgsType, Field } from 'type-graphql';
import { ChangeCursor, ChangeFilter } from '../history/history.args.js';

@ArgsType()
export class LiveChangesArgs {
  @Field(() => String, { nullable: true, description: "Begin after this change's cursor, rather than now." })
  @ChangeCursor()
  after?: string | null;

  @Field(() => ChangeFilter, { nullable: true, description: 'Which changes.' })
  filter?: ChangeFilter | null;
}
