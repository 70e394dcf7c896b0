import { ArgsType, Field, ID } from 'type-graphql';
import { Email } from '../../../validation/text-rules.js';
import { Lowercase, Secret } from '../../../validation/traits.js';
import { NewPassword } from '../../users/user.input.js';

@ArgsType()
export class CreatePasswordResetArgs {
  @Field(() => ID, { description: 'Whose password may be reset.' })
  userId!: string;
}

@ArgsType()
export class RequestPasswordResetArgs {
  @Field(() => String, { description: "The account's e-mail address." })
  @Email()
  @Lowercase()
  email!: string;
}

@ArgsType()
export class ResetPasswordArgs {
  @Field(() => String, { description: 'From the mailed link, or from `createPasswordReset`.' })
  @Secret()
  token!: string;

  @Field(() => String, { description: 'The password from now on.' })
  @NewPassword('newPassword')
  newPassword!: string;
}
