import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, InputType, Int } from 'type-graphql';
import type { Sort } from '../../db/keyset.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { FilterSize } from '../../graphql/limits/filter-size.js';
import { pageArgsOf, sortInputOf } from '../../graphql/page.input.js';
import { MAX_BULK, RecordFilter, VersionedArgs } from '../../graphql/record.input.js';
import { updatesArgsOf } from '../../graphql/updates.input.js';
import { Lowercase } from '../../validation/traits.js';
import { CreateUserInput, UpdateUserInput } from './user.input.js';
import { USERS } from './user.listing.js';

@InputType({
  description: 'Conditions on users, all of which must hold. `search` reads name, e-mail and username.',
})
export class UserFilter extends RecordFilter {
  @Field(() => String, { nullable: true, description: 'Has this role, in any case.' })
  role?: string | null;

  @Field(() => Int, { nullable: true, description: 'Is at least this old.' })
  minAge?: number | null;

  @Field(() => Int, { nullable: true, description: 'Is at most this old.' })
  maxAge?: number | null;

  @Field(() => Boolean, { nullable: true, description: 'Is active, or is not.' })
  isActive?: boolean | null;

  @Field(() => String, { nullable: true, description: 'Has an address in this country, in any case.' })
  country?: string | null;

  @Field(() => [UserFilter], { nullable: true, description: 'Matches at least one of these.' })
  or?: UserFilter[] | null;

  @Field(() => UserFilter, { nullable: true, description: 'Does not match this.' })
  not?: UserFilter | null;
}

const UserSortField = describedEnum<keyof typeof USERS.sorts>(
  'UserSortField',
  'What users can be sorted by.',
  {
    NAME: 'Name, without regard to case or accents.',
    EMAIL: 'E-mail address.',
    AGE: 'Age. Users without one come last.',
    CREATED_AT: 'Moment of creation.',
  },
);
export const UserSort = sortInputOf('UserSort', UserSortField);

@ArgsType()
export class UsersArgs extends pageArgsOf(USERS) {
  @Field(() => UserFilter, { nullable: true, description: 'Which users.' })
  @FilterSize()
  filter?: UserFilter | null;

  @Field(() => [UserSort], { nullable: true, description: 'Oldest first by default.' })
  @ArrayMaxSize(10)
  override sort?: Sort[] | null;
}

@ArgsType()
export class EmailArgs {
  @Field(() => String, { description: "The user's e-mail address." })
  @Lowercase()
  email!: string;
}

@ArgsType()
export class CreateUserArgs {
  @Field(() => CreateUserInput, { description: 'The new user.' })
  input!: CreateUserInput;
}

@ArgsType()
export class CreateUsersArgs {
  @Field(() => [CreateUserInput], { description: 'The new users.' })
  @ArrayMaxSize(MAX_BULK)
  inputs!: CreateUserInput[];
}

@ArgsType()
export class UpdateUserArgs extends VersionedArgs {
  @Field(() => UpdateUserInput, { description: 'The changes.' })
  input!: UpdateUserInput;
}

export const UpdateUsersArgs = updatesArgsOf<UpdateUserInput>('User', UpdateUserInput);
