import { Field, ID, ObjectType } from 'type-graphql';
import { describedEnum } from '../../graphql/described-enum.js';
import { User } from '../users/user.type.js';
import { DateTime } from '../../validation/scalars.js';

export const Access = describedEnum('Access', 'What an API key may do.', {
  READER: 'Read everything, change nothing.',
  ADMIN: 'Everything.',
});
export type Access = keyof typeof Access;

@ObjectType({ description: "A customer's session.", simpleResolvers: true })
export class Login {
  @Field(() => String, { description: 'Send it as `authorization: Bearer TOKEN`. Shown only here.' })
  token!: string;

  @Field(() => DateTime, { description: 'When the token stops working.' })
  expiresAt!: number;

  @Field(() => User, { description: 'Whose token it is.' })
  user!: User;
}

@ObjectType({
  description: 'A key for a script or service. It works until it is revoked.',
  simpleResolvers: true,
})
export class ApiKey {
  @Field(() => ID, { description: 'Names the key for `revokeApiKey`.' })
  id!: string;

  @Field(() => String, { description: 'What the key is for.' })
  name!: string;

  @Field(() => Access, { description: 'What it may do.' })
  access!: Access;

  @Field(() => DateTime, { description: 'When it was created.' })
  createdAt!: number;
}

@ObjectType({ description: 'An API key as it is made, with its token.', simpleResolvers: true })
export class NewApiKey extends ApiKey {
  @Field(() => String, { description: 'Send it as `authorization: Bearer TOKEN`. Shown only here.' })
  token!: string;
}
