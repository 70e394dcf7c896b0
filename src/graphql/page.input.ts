import { Max, Min } from 'class-validator';
import { ArgsType, Field, InputType, Int } from 'type-graphql';
import { type Listing, readCursor, type Sort } from '../db/keyset.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type PageRequest } from '../db/pages.js';
import { valueError } from '../validation/problem.js';
import { Across } from '../validation/traits.js';
import { describedEnum } from './described-enum.js';

export const SortDirection = describedEnum(
  'SortDirection',
  'Which way a sort runs. Nulls come last either way.',
  {
    ASC: 'Lowest first.',
    DESC: 'Highest first.',
  },
);

/** The input type for one step of a sort. */
export function sortInputOf(name: string, fields: object): new () => Sort {
  @InputType(name, { description: 'One step of a sort. `id` breaks every tie.' })
  class SortInput {
    @Field(() => fields, { description: 'What to sort by.' })
    field!: string;

    @Field(() => SortDirection, { defaultValue: SortDirection.ASC, description: 'Which way.' })
    direction!: Sort['direction'];
  }
  return SortInput;
}

export function CursorOf(listing: Listing, field: 'after' | 'before') {
  return Across<PageRequest>(['sort'], 'a cursor of this list in the same sort', (request) => {
    const cursor = request[field];
    if (cursor == null || readCursor(listing, request.sort, cursor)) return undefined;
    return valueError('Must be a cursor from this list in the same sort');
  });
}

/** The paging arguments of one listing, whose cursors they check. */
export function pageArgsOf(listing: Listing): new () => PageRequest {
  @ArgsType()
  class PageArgs {
    @Field(() => Int, {
      nullable: true,
      description: `Rows from the start; ${DEFAULT_PAGE_SIZE} by default.`,
    })
    @Min(1)
    @Max(MAX_PAGE_SIZE)
    first?: number | null;

    @Field(() => String, { nullable: true, description: 'Only rows after this cursor.' })
    @CursorOf(listing, 'after')
    after?: string | null;

    @Field(() => Int, { nullable: true, description: 'Rows from the end.' })
    @Min(1)
    @Max(MAX_PAGE_SIZE)
    @Across<PageRequest>(['first'], 'not together with `first`', ({ first, last }) =>
      first != null && last != null ? valueError('Must not be given together with first') : undefined,
    )
    last?: number | null;

    @Field(() => String, { nullable: true, description: 'Only rows before this cursor.' })
    @CursorOf(listing, 'before')
    before?: string | null;

    @Field(() => Int, { nullable: true, description: 'Rows to pass over first, for numbered pages.' })
    @Min(0)
    skip?: number | null;
  }
  return PageArgs;
}
