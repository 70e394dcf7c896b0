import { request } from '../api/request';
import { optional, whole } from '../form/typed';
import type { Editor } from '../form/use-record-form';
import {
  type AddressDetailsFragment as Address,
  CreateUserDocument,
  type CreateUserInput,
  UpdateUserDocument,
  type UserDetailsFragment as User,
  UserDocument,
} from '../generated/operations';

export function addressValues(address?: Address) {
  return {
    name: address?.name ?? '',
    street: address?.street ?? '',
    city: address?.city ?? '',
    state: address?.state ?? '',
    postalCode: address?.postalCode ?? '',
    country: address?.country ?? '',
    phone: address?.phone ?? '',
  };
}

function valuesOf(user: User | undefined) {
  return {
    email: user?.email ?? '',
    name: user?.name ?? '',
    age: String(user?.age ?? ''),
    phone: user?.phone ?? '',
    role: user?.role ?? '',
    username: user?.username ?? '',
    password: '',
    bio: user?.bio ?? '',
    isActive: user?.isActive ?? true,
    addresses: user?.addresses.map(addressValues) ?? [],
  };
}

type UserValues = ReturnType<typeof valuesOf>;

function inputOf(values: UserValues): CreateUserInput {
  return {
    ...values,
    email: optional(values.email) as string,
    name: optional(values.name) as string,
    age: whole(values.age) as number,
    phone: optional(values.phone),
    username: optional(values.username),
    password: values.password || undefined,
    addresses: values.addresses.map((address) => ({
      ...address,
      name: optional(address.name),
      phone: optional(address.phone),
    })),
  };
}

export const USER_EDITOR: Editor<User, UserValues, CreateUserInput> = {
  valuesOf,
  inputOf,
  create: async (input) => (await request(CreateUserDocument, { input })).createUser,
  update: async (target) => (await request(UpdateUserDocument, target)).updateUser,
  load: async (id) => (await request(UserDocument, { id })).user,
};
