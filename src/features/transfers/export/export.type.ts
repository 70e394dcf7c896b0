import { Field, Int, ObjectType } from 'type-graphql';
import { ProblemType } from '../../../graphql/problem.type.js';

@ObjectType({ description: 'A file that has been written.', simpleResolvers: true })
export class Export {
  @Field(() => String, { description: 'Its name in the export folder.' })
  filename!: string;

  @Field(() => String, {
    description: 'A signed link that needs no token, good for 15 minutes or until the file is replaced.',
  })
  downloadUrl!: string;

  @Field(() => Int, { description: 'Rows written, not counting the header.' })
  rowCount!: number;

  @Field(() => Int, { description: 'Supplied rows that broke a rule.' })
  skippedCount!: number;

  @Field(() => [ProblemType], { description: 'The first 100 problems of the skipped rows.' })
  problems!: ProblemType[];
}
