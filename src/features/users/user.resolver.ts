import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Connection } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { Creates, Updates } from '../../graphql/more-problems.js';
import { IdArgs, IdsArgs, VersionedArgs } from '../../graphql/record.input.js';
import type { UpdatesArgs } from '../../graphql/updates.input.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import {
  CreateUserArgs,
  CreateUsersArgs,
  EmailArgs,
  UpdateUserArgs,
  UpdateUsersArgs,
  UsersArgs,
} from './user.args.js';
import type { UpdateUserInput } from './user.input.js';
import * as service from './user.service.js';
import { Address, User, UserConnection } from './user.type.js';

@Resolver(() => User)
export class UserResolver {
  @Query(() => User, { nullable: true, description: 'The user with this id.' })
  @Allow('staff')
  user(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { db }: Context) {
    return service.findUser(db, id);
  }

  @Query(() => User, { nullable: true, description: 'The user with this e-mail address, in any case.' })
  @Allow('staff')
  userByEmail(@Args(() => EmailArgs) { email }: EmailArgs, @Ctx() { db }: Context) {
    return service.findUserByEmail(db, email);
  }

  @Query(() => UserConnection, { description: 'A page of users.' })
  @Allow('staff')
  async users(@Args(() => UsersArgs) args: UsersArgs, @Ctx() { db }: Context) {
    return new Connection(await service.listUsers(db, args));
  }

  @Mutation(() => User, { description: 'Creates a user.' })
  @Allow('admin')
  @Creates(service.USER_RECORDS)
  createUser(@Args(() => CreateUserArgs) { input }: CreateUserArgs, @By() author: Author) {
    return service.createUser(author, input);
  }

  @Mutation(() => [User], { description: 'Creates all of these users, or none.' })
  @Allow('admin')
  @Creates(service.USER_RECORDS)
  createUsers(@Args(() => CreateUsersArgs) { inputs }: CreateUsersArgs, @By() author: Author) {
    return service.createUsers(author, inputs);
  }

  @Mutation(() => User, { description: 'Changes a user. A new password or deactivation ends their tokens.' })
  @Allow('admin')
  @Updates(service.USER_RECORDS)
  updateUser(@Args(() => UpdateUserArgs) args: UpdateUserArgs, @By() author: Author) {
    return service.updateUser(author, args);
  }

  @Mutation(() => [User], { description: 'Changes all of these users, or none.' })
  @Allow('admin')
  @Updates(service.USER_RECORDS)
  updateUsers(@Args(() => UpdateUsersArgs) { changes }: UpdatesArgs<UpdateUserInput>, @By() author: Author) {
    return service.updateUsers(author, changes);
  }

  @Mutation(() => User, {
    description: 'Deletes a user with their tokens, cart and reviews. Their orders stay.',
  })
  @Allow('admin')
  deleteUser(@Args(() => VersionedArgs) args: VersionedArgs, @By() author: Author) {
    return service.deleteUser(author, args);
  }

  @Mutation(() => Int, {
    description: 'Deletes those of these users that exist, and gives their number.',
  })
  @Allow('admin')
  deleteUsers(@Args(() => IdsArgs) { ids }: IdsArgs, @By() author: Author) {
    return service.deleteUsers(author, ids);
  }

  @FieldResolver(() => Address, { nullable: true, description: 'The first of `addresses`.' })
  primaryAddress(@Root() user: User) {
    return user.addresses[0];
  }
}
