import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, ID, InputType } from 'type-graphql';
import type { Sort } from '../../db/keyset.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { CursorOf, pageArgsOf, sortInputOf } from '../../graphql/page.input.js';
import type { RecordKindName } from '../records/log-entry.js';
import { CHANGE_SETS, CHANGES } from './history.listing.js';
import { RecordKind } from './history.type.js';

@InputType({ description: 'Conditions on changes, all of which must hold.' })
export class ChangeFilter {
  @Field(() => [RecordKind], { nullable: true, description: 'Is to one of these kinds of record.' })
  @ArrayMaxSize(10)
  kinds?: RecordKindName[] | null;

  @Field(() => ID, { nullable: true, description: 'Is to this record.' })
  recordId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Is part of this change set.' })
  changeSetId?: string | null;
}

export const ChangeCursor = () => CursorOf(CHANGES, 'after');

@ArgsType()
export class ChangePageArgs extends pageArgsOf(CHANGES) {}

@ArgsType()
export class ChangesArgs extends ChangePageArgs {
  @Field(() => ChangeFilter, { nullable: true, description: 'Which changes.' })
  filter?: ChangeFilter | null;
}

const ChangeSetSortField = describedEnum<keyof typeof CHANGE_SETS.sorts>(
  'ChangeSetSortField',
  'What change sets can be sorted by.',
  { CREATED_AT: 'The order in which they were made.' },
);
const ChangeSetSort = sortInputOf('ChangeSetSort', ChangeSetSortField);

@InputType({ description: 'Conditions on change sets.' })
export class ChangeSetFilter {
  @Field(() => String, { nullable: true, description: 'Has this label, such as `importProducts`.' })
  label?: string | null;
}

@ArgsType()
export class ChangeSetsArgs extends pageArgsOf(CHANGE_SETS) {
  @Field(() => ChangeSetFilter, { nullable: true, description: 'Which change sets.' })
  filter?: ChangeSetFilter | null;

  @Field(() => [ChangeSetSort], { nullable: true, description: 'Oldest first by default.' })
  @ArrayMaxSize(10)
  override sort?: Sort[] | null;
}
