import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { Creates, Updates } from '../../graphql/more-problems.js';
import { IdArgs } from '../../graphql/record.input.js';
import { By } from '../records/by.js';
import type { Author } from '../records/change-set.js';
import { findUser, updateUser, USER_RECORDS } from '../users/user.service.js';
import { User } from '../users/user.type.js';
import {
  ChangePasswordArgs,
  CreateApiKeyArgs,
  LogInArgs,
  SignUpArgs,
  UpdateMeArgs,
} from './account.input.js';
import * as accounts from './account.service.js';
import { Access, ApiKey, Login, NewApiKey } from './account.type.js';
import * as apiKeys from './api-key.service.js';

@Resolver()
export class AccountResolver {
  @Query(() => User, { nullable: true, description: 'The customer who is asking. Null for a key.' })
  @Allow('signedIn')
  me(@Ctx() { db, caller }: Context) {
    return caller.kind === 'customer' ? findUser(db, caller.id) : null;
  }

  @Mutation(() => Login, { description: 'Makes an account and logs it in, where the server allows sign-up.' })
  @Allow('anyone')
  @Creates(USER_RECORDS, ({ settings }) => settings.signUp)
  signUp(@Args(() => SignUpArgs) { input }: SignUpArgs, @By() author: Author, @Ctx() context: Context) {
    return accounts.signUp(context, author, input);
  }

  @Mutation(() => Login, { description: "Trades an e-mail address and password for a customer's token." })
  @Allow('anyone')
  logIn(@Args(() => LogInArgs) args: LogInArgs, @Ctx() context: Context) {
    return accounts.logIn(context, args);
  }

  @Mutation(() => Boolean, { description: 'Ends the token that this request came with.' })
  @Allow('customer')
  logOut(@Ctx() { db, caller }: Context) {
    return accounts.logOut(db, caller);
  }

  @Mutation(() => User, { description: "Changes the caller's own account." })
  @Allow('customer')
  @Updates(USER_RECORDS, ({ caller }) => caller.id)
  updateMe(
    @Args(() => UpdateMeArgs) { input, expectedVersion }: UpdateMeArgs,
    @By() author: Author,
    @Ctx() { caller }: Context,
  ) {
    return updateUser(author, { id: caller.id, input, expectedVersion });
  }

  @Mutation(() => Login, {
    description: "Sets a new password, ends all the caller's tokens and gives a new one.",
  })
  @Allow('customer')
  changePassword(
    @Args(() => ChangePasswordArgs) args: ChangePasswordArgs,
    @By() author: Author,
    @Ctx() context: Context,
  ) {
    return accounts.changePassword(context, author, args);
  }

  @Query(() => Access, { description: 'What the key that this request came with may do.' })
  @Allow('staff')
  myAccess(@Ctx() { caller }: Context) {
    return caller.kind === 'admin' ? Access.ADMIN : Access.READER;
  }

  @Query(() => [ApiKey], { description: 'Every API key, without its token.' })
  @Allow('staff')
  apiKeys(@Ctx() { db }: Context) {
    return apiKeys.listApiKeys(db);
  }

  @Mutation(() => NewApiKey, { description: 'Makes an API key.' })
  @Allow('admin')
  createApiKey(@Args(() => CreateApiKeyArgs) args: CreateApiKeyArgs, @Ctx() { db }: Context) {
    return apiKeys.createApiKey(db, args);
  }

  @Mutation(() => ApiKey, { description: 'Ends an API key at once.' })
  @Allow('admin')
  revokeApiKey(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { db }: Context) {
    return apiKeys.revokeApiKey(db, id);
  }
}
