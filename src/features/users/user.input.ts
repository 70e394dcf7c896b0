import { ArrayMaxSize } from 'class-validator';
import { Field, InputType, Int } from 'type-graphql';
import { deriveInput, type Patch } from '../../validation/derive-input.js';
import { valueError } from '../../validation/problem.js';
import { Characters, Email, Pattern } from '../../validation/text-rules.js';
import { Across, Example, Lowercase, Secret } from '../../validation/traits.js';
import { Age } from './user.age.js';

const MAX_PHONE = 50;

@InputType({ description: 'A postal address.' })
export class AddressInput {
  @Field(() => String, { description: 'Street and number.' })
  @Characters(1, 200)
  @Example('12 Mill Lane')
  street!: string;

  @Field(() => String, { description: 'City or town.' })
  @Characters(1, 100)
  @Example('Leeds')
  city!: string;

  @Field(() => String, { nullable: true, description: 'State, province or county.' })
  @Characters(0, 100)
  state?: string | null;

  @Field(() => String, { description: 'Postal code.' })
  @Characters(1, 20)
  @Example('LS1 4AP')
  postalCode!: string;

  @Field(() => String, { description: "The country's name or code." })
  @Characters(1, 100)
  @Example('GB')
  country!: string;

  @Field(() => String, { nullable: true, description: 'Who receives post there.' })
  @Characters(0, 100)
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'A phone number for deliveries, in any form.' })
  @Characters(0, MAX_PHONE)
  phone?: string | null;
}

/** The rules of a password that is being set. `username` is the field or stored value beside it. */
export function NewPassword(field: string): PropertyDecorator {
  const decorators = [
    Secret(),
    Characters(8, 128),
    Pattern(/\p{Nd}/u, 'a digit'),
    Pattern(/\p{Lu}/u, 'a capital letter'),
    Across<Record<string, string | null | undefined>>(
      ['username'],
      'must not contain the username',
      (record) =>
        record.username && record[field]?.toLowerCase().includes(record.username.toLowerCase())
          ? valueError('Must not contain the username')
          : undefined,
    ),
  ];
  return (prototype, name) => decorators.toReversed().forEach((decorate) => decorate(prototype, name));
}

@InputType({ description: 'A new user.' })
export class CreateUserInput {
  @Field(() => String, { description: 'Unique.' })
  @Email()
  @Lowercase()
  @Example('ada@example.com')
  email!: string;

  @Field(() => String, { description: 'Full name.' })
  @Characters(1, 100)
  @Example('Ada')
  name!: string;

  @Field(() => Int, { description: 'Age in years.' })
  @Age()
  @Example(36)
  age?: number | null;

  @Field(() => String, { nullable: true, description: 'Free text. It grants nothing.' })
  @Characters(0, 50)
  @Example('buyer')
  role?: string | null;

  @Field(() => String, { nullable: true, description: 'Unique in any case.' })
  @Characters(3, 50)
  @Pattern(/^[A-Za-z0-9_]*$/, 'only the letters A to Z, digits and _')
  @Example('ada_l')
  username?: string | null;

  @Field(() => String, { nullable: true, description: 'Lets the user log in. Never returned.' })
  @NewPassword('password')
  password?: string | null;

  @Field(() => String, { nullable: true, description: 'A few words about the user.' })
  @Characters(0, 500)
  bio?: string | null;

  @Field(() => String, { nullable: true, description: 'Phone number, in any form.' })
  @Characters(0, MAX_PHONE)
  @Example('+44 113 496 0000')
  phone?: string | null;

  @Field(() => Boolean, { defaultValue: true, description: 'An inactive user cannot log in.' })
  isActive?: boolean;

  @Field(() => [AddressInput], { nullable: true, description: 'The first is the primary address.' })
  @ArrayMaxSize(10)
  addresses?: AddressInput[] | null;
}

export type UpdateUserInput = Patch<CreateUserInput>;
export const UpdateUserInput = deriveInput('UpdateUserInput', CreateUserInput, {
  description: 'Changes to a user. An omitted field stays, and null clears an optional one.',
  patch: true,
});
