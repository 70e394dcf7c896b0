import { Field, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { NullableWhen } from '../../graphql/fit-schema.js';
import { Node } from '../../graphql/node.type.js';
import { StoredRecord } from '../../graphql/record.type.js';

@ObjectType({ description: 'A postal address.', simpleResolvers: true })
export class Address {
  @Field(() => String, { description: 'Street and number.' })
  street!: string;

  @Field(() => String, { description: 'City or town.' })
  city!: string;

  @Field(() => String, { nullable: true, description: 'State, province or county.' })
  state!: string | null;

  @Field(() => String, { description: 'Postal code.' })
  postalCode!: string;

  @Field(() => String, { description: 'Country, as it was given.' })
  country!: string;

  @Field(() => String, { nullable: true, description: 'Who receives post there.' })
  name?: string;

  @Field(() => String, { nullable: true, description: 'A phone number for deliveries, as it was given.' })
  phone?: string;
}

@ObjectType({ description: 'A person known to the store.', implements: Node, simpleResolvers: true })
export class User extends StoredRecord {
  @Field(() => String, { description: 'Unique, in lower case.' })
  email!: string;

  @Field(() => String, { description: 'Full name.' })
  name!: string;

  @Field(() => Int, { description: 'Age in years.' })
  @NullableWhen(({ ageOptional }) => ageOptional)
  age!: number | null;

  @Field(() => String, { nullable: true, description: 'Free text. It grants nothing.' })
  role!: string | null;

  @Field(() => String, { nullable: true, description: 'Unique in any case.' })
  username!: string | null;

  @Field(() => String, { nullable: true, description: 'A few words about the user.' })
  bio!: string | null;

  @Field(() => String, { nullable: true, description: 'Phone number, as it was given.' })
  phone!: string | null;

  @Field(() => Boolean, { description: 'An inactive user cannot log in.' })
  isActive!: boolean;

  @Field(() => [Address], { description: 'The primary address comes first.' })
  addresses!: Address[];

  passwordHash!: string | null;
  tokenEpoch!: number;
}

export const UserConnection = connectionTypeOf(User);
