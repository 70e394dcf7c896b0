import { Field, ObjectType } from 'type-graphql';
import { DateTime } from '../../../validation/scalars.js';

@ObjectType({ description: "Leave to set one user's password, once.", simpleResolvers: true })
export class PasswordReset {
  @Field(() => String, { description: 'What `resetPassword` takes. Shown only here.' })
  token!: string;

  @Field(() => DateTime, { description: 'When the token stops working.' })
  expiresAt!: number;
}
