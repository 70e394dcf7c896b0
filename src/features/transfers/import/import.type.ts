import { Field, ID, Int, ObjectType } from 'type-graphql';
import { ProblemType } from '../../../graphql/problem.type.js';
import { ChangeAction, FieldChangeType } from '../../history/history.type.js';

@ObjectType({ description: "One of a file's columns.", simpleResolvers: true })
class ImportColumn {
  @Field(() => String, { description: 'Its header.' })
  header!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The field that it was read as. Null if it was not used.',
  })
  field!: string | null;
}

@ObjectType({ description: 'What an import does to one record.', simpleResolvers: true })
class ImportChange {
  @Field(() => Int, { description: "The record's first row." })
  row!: number;

  @Field(() => ChangeAction, { description: 'Whether it is created or updated.' })
  action!: string;

  @Field(() => String, { description: "The record's name afterwards." })
  name!: string;

  @Field(() => [FieldChangeType], {
    description: 'What changes, or the values that a new record starts with.',
  })
  fields!: FieldChangeType[];
}

@ObjectType('ImportReport', {
  description: 'What an import did, or in a dry run would do.',
  simpleResolvers: true,
})
export class ImportReportType {
  @Field(() => Int, { description: 'New records.' })
  created!: number;

  @Field(() => Int, { description: 'Stored records that the file matched, the unchanged ones too.' })
  updated!: number;

  @Field(() => Int, { description: 'Those of `updated` that were already as the file has them.' })
  unchanged!: number;

  @Field(() => Int, { description: 'Records left out for a problem.' })
  skipped!: number;

  @Field(() => [ProblemType], { description: 'The first 100 problems, each at `["row", N, field]`.' })
  problems!: ProblemType[];

  @Field(() => [String], { description: 'Headers of the columns that were not used.' })
  ignoredColumns!: string[];

  @Field(() => [ProblemType], {
    description: 'What was dropped, defaulted, rounded or assumed, once per cause.',
  })
  warnings!: ProblemType[];

  @Field(() => [ImportChange], { description: 'The first 100 records that change.' })
  preview!: ImportChange[];

  @Field(() => String, { nullable: true, description: 'The program that wrote the file, where it is known.' })
  layout!: string | null;

  @Field(() => [ImportColumn], { description: 'Every column, from left to right.' })
  columns!: ImportColumn[];

  @Field(() => ID, { nullable: true, description: 'For `undo`. Null if nothing was changed.' })
  changeSetId!: string | null;
}
