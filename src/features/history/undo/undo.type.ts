import { Field, ID, Int, ObjectType } from 'type-graphql';
import { ProblemType } from '../../../graphql/problem.type.js';
import type { Problem } from '../../../validation/problem.js';

@ObjectType({ description: 'What an undo did, or in a dry run would do.', simpleResolvers: true })
export class UndoReport {
  @Field(() => Int, { description: 'Records deleted, changed back or restored.' })
  undone!: number;

  @Field(() => Int, { description: 'Records left wholly as they are, for a problem.' })
  skipped!: number;

  @Field(() => [ProblemType], {
    description: 'The first 100 problems, each at `["product", ID, field]` or `["user", ID, field]`.',
  })
  problems!: Problem[];

  @Field(() => [ProblemType], {
    description: "What no undo brings back, such as a deleted product's reviews.",
  })
  warnings!: Problem[];

  @Field(() => ID, { nullable: true, description: "The undo's own change set. Null if nothing was stored." })
  changeSetId!: string | null;
}
