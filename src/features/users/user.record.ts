import { newStamps, optionalText } from '../../db/records.js';
import type { AddressInput, UpdateUserInput } from './user.input.js';
import type { Address, User } from './user.type.js';

/** Without a name or phone it has no such keys, and so equals an address that was stored before they existed. */
export function toAddress({ street, city, state, postalCode, country, name, phone }: AddressInput): Address {
  const address: Address = { street, city, state: state || null, postalCode, country };
  if (name) address.name = name;
  if (phone) address.phone = phone;
  return address;
}

/** A user with every default, for a complete input to be applied to. */
export function blankUser(id?: string): User {
  return Object.assign(newStamps(id), {
    email: '',
    name: '',
    age: null,
    role: null,
    username: null,
    bio: null,
    phone: null,
    isActive: true,
    addresses: [],
    passwordHash: null,
    tokenEpoch: 0,
  });
}

/** `passwordHash` is undefined when the password stays. */
export function applyToUser(
  user: User,
  input: UpdateUserInput,
  passwordHash: string | null | undefined,
): User {
  const endsSessions = passwordHash !== undefined || (user.isActive && input.isActive === false);
  return {
    ...user,
    email: input.email ?? user.email,
    name: input.name ?? user.name,
    age: input.age === undefined ? user.age : input.age,
    role: optionalText(input.role, user.role),
    username: optionalText(input.username, user.username),
    bio: optionalText(input.bio, user.bio),
    phone: optionalText(input.phone, user.phone),
    isActive: input.isActive ?? user.isActive,
    addresses: input.addresses === undefined ? user.addresses : (input.addresses ?? []).map(toAddress),
    passwordHash: optionalText(passwordHash, user.passwordHash),
    tokenEpoch: user.tokenEpoch + Number(endsSessions),
  };
}
