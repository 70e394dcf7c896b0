import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../graphql/context.js';
import { Allow, WhenRefused } from '../../../graphql/guards.js';
import { By } from '../../records/by.js';
import type { Author } from '../../records/change-set.js';
import { Login } from '../account.type.js';
import { CreatePasswordResetArgs, RequestPasswordResetArgs, ResetPasswordArgs } from './reset.args.js';
import * as service from './reset.service.js';
import { PasswordReset } from './reset.type.js';

@Resolver()
export class ResetResolver {
  @Mutation(() => PasswordReset, {
    description: `Makes a token for you to pass on to a user. It works once, within ${service.RESET_MINUTES} minutes.`,
  })
  @Allow('admin')
  createPasswordReset(
    @Args(() => CreatePasswordResetArgs) { userId }: CreatePasswordResetArgs,
    @Ctx() { db }: Context,
  ) {
    return service.createPasswordReset(db, userId);
  }

  @Mutation(() => Boolean, {
    description:
      'Mails a reset link, at most one in two minutes, where the server sends mail. True for any address.',
  })
  @Allow('anyone')
  requestPasswordReset(
    @Args(() => RequestPasswordResetArgs) { email }: RequestPasswordResetArgs,
    @Ctx() context: Context,
  ) {
    return service.requestPasswordReset(context, email);
  }

  @Mutation(() => Login, { description: "Sets a new password, ends all the user's tokens and logs them in." })
  @Allow('anyone')
  @WhenRefused(({ db }, { given }) => service.tokenProblems(db, given.token))
  resetPassword(
    @Args(() => ResetPasswordArgs) args: ResetPasswordArgs,
    @By() author: Author,
    @Ctx() context: Context,
  ) {
    return service.resetPassword(context, author, args);
  }
}
