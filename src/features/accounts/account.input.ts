import { ArgsType, Field, Int } from 'type-graphql';
import { CreateUserInput, NewPassword, type UpdateUserInput } from '../users/user.input.js';
import { deriveInput } from '../../validation/derive-input.js';
import { Characters } from '../../validation/text-rules.js';
import { Lowercase, Secret } from '../../validation/traits.js';
import { Access } from './account.type.js';

const SignUpInput = deriveInput('SignUpInput', CreateUserInput, {
  description: "A customer's own new account.",
  omit: ['role', 'isActive'],
  require: ['password'],
});

const UpdateMeInput = deriveInput('UpdateMeInput', CreateUserInput, {
  description: "Changes to one's own account. An omitted field stays, and null clears an optional one.",
  omit: ['role', 'isActive', 'password'],
  patch: true,
});

@ArgsType()
export class SignUpArgs {
  @Field(() => SignUpInput, { description: 'The new account.' })
  input!: CreateUserInput;
}

@ArgsType()
export class LogInArgs {
  @Field(() => String, { description: "The account's e-mail address." })
  @Lowercase()
  email!: string;

  @Field(() => String, { description: 'Its password.' })
  @Secret()
  password!: string;
}

@ArgsType()
export class UpdateMeArgs {
  @Field(() => UpdateMeInput, { description: 'The changes.' })
  input!: UpdateUserInput;

  @Field(() => Int, {
    nullable: true,
    description: 'Refuse with CONFLICT unless the account is at this version.',
  })
  expectedVersion?: number | null;
}

@ArgsType()
export class ChangePasswordArgs {
  @Field(() => String, { description: 'The password until now.' })
  @Secret()
  currentPassword!: string;

  @Field(() => String, { description: 'The password from now on.' })
  @NewPassword('newPassword')
  newPassword!: string;
}

@ArgsType()
export class CreateApiKeyArgs {
  @Field(() => String, { description: 'What the key is for.' })
  @Characters(1, 100)
  name!: string;

  @Field(() => Access, { description: 'What it may do.' })
  access!: Access;
}
