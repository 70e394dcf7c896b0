import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { DateTime } from '../validation/scalars.js';
import { Characters } from '../validation/text-rules.js';
import { EndOfDay } from '../validation/traits.js';

export const MAX_BULK = 1000;

@ArgsType()
export class IdArgs {
  @Field(() => ID, { description: "The record's id." })
  id!: string;
}

@ArgsType()
export class VersionedArgs extends IdArgs {
  @Field(() => Int, {
    nullable: true,
    description: 'Refuse with CONFLICT unless the record is at this version.',
  })
  expectedVersion?: number | null;
}

@ArgsType()
export class IdsArgs {
  @Field(() => [ID], { description: "The records' ids." })
  @ArrayMaxSize(MAX_BULK)
  ids!: string[];
}

@InputType()
export abstract class DatedFilter {
  @Field(() => DateTime, {
    nullable: true,
    description: 'Created at or after this moment, or this day in {timeZone}.',
  })
  createdAfter?: Date | null;

  @Field(() => DateTime, {
    nullable: true,
    description: 'Created at or before this moment, or this day in {timeZone}.',
  })
  @EndOfDay()
  createdBefore?: Date | null;
}

@InputType()
export abstract class ChangedFilter extends DatedFilter {
  @Field(() => DateTime, {
    nullable: true,
    description: 'Created or last changed at or after this moment, or this day in {timeZone}.',
  })
  updatedAfter?: Date | null;
}

@InputType()
export abstract class RecordFilter extends ChangedFilter {
  @Field(() => [ID], { nullable: true, description: 'Has one of these ids.' })
  @ArrayMaxSize(MAX_BULK)
  ids?: string[] | null;

  @Field(() => String, {
    nullable: true,
    description: 'Holds every word, in any case and with or without accents.',
  })
  @Characters(0, 200)
  search?: string | null;
}
