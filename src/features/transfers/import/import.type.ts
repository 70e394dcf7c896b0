import { Field, Int, ObjectType } from 'type-graphql';
import { ProblemType } from '../../../graphql/problem.type.js';

@ObjectType('ImportReport', {
  description: 'What an import did, or in a dry run would do.',
  simpleResolvers: true,
})
export class ImportReportType {
  @Field(() => Int, { description: 'New records.' })
  created!: number;

  @Field(() => Int, { description: 'Stored records that the file matched.' })
  updated!: number;

  @Field(() => Int, { description: 'Records left out for a problem.' })
  skipped!: number;

  @Field(() => [ProblemType], { description: 'The first 100 problems, each at `["row", N, field]`.' })
  problems!: ProblemType[];

  @Field(() => [String], { description: 'Headers of the columns that were not used.' })
  ignoredColumns!: string[];
}
