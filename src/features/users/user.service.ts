import { type Page, selectPage } from '../../db/pages.js';
import {
  byId,
  deleteRecord,
  deleteRecords,
  lockRecord,
  lockRowsWhereIn,
  nextStamps,
  rowsWhereIn,
} from '../../db/records.js';
import type { Store } from '../../db/store.js';
import { uniqueProblems } from '../../db/unique.js';
import { refuseIfAny } from '../../errors.js';
import type { VersionedArgs } from '../../graphql/record.input.js';
import { checked } from '../records/checked.js';
import type { Loc } from '../../validation/problem.js';
import { hashPasswords, passwordMatches } from './password.js';
import type { UpdateUserArgs, UsersArgs } from './user.args.js';
import { type CreateUserInput, UpdateUserInput } from './user.input.js';
import { USERS } from './user.listing.js';
import {
  insertUsers,
  replaceUsers,
  toUser,
  UNIQUE_USER_FIELDS,
  userConditions,
  userRowByEmail,
  userRowById,
} from './user.queries.js';
import { applyToUser, blankUser } from './user.record.js';
import type { User } from './user.type.js';

export { UNIQUE_USER_FIELDS } from './user.queries.js';
export { toAddress } from './user.record.js';

export async function findUser(db: Store, id: string): Promise<User | undefined> {
  const row = await userRowById(db, id);
  return row && toUser(row);
}

export async function findUserByEmail(db: Store, email: string): Promise<User | undefined> {
  const row = await userRowByEmail(db, email);
  return row && toUser(row);
}

export async function findUsers(db: Store, ids: string[]): Promise<Map<string, User>> {
  return byId((await rowsWhereIn(db, 'users', 'id', ids)).map(toUser));
}

export async function lockUser(tx: Store, id: string): Promise<User | undefined> {
  return (await lockRowsWhereIn(tx, 'users', 'id', [id])).map(toUser)[0];
}

/** The active user with this e-mail address and password. Every other case takes the same time. */
export async function findUserByPassword(
  db: Store,
  email: string,
  password: string,
): Promise<User | undefined> {
  const user = await findUserByEmail(db, email);
  return (await passwordMatches(user?.passwordHash, password)) && user?.isActive ? user : undefined;
}

export function listUsers(db: Store, args: UsersArgs): Promise<Page<User>> {
  return selectPage(db, USERS, userConditions(db, args.filter), args, toUser);
}

export async function createUsers(
  db: Store,
  inputs: CreateUserInput[],
  locOf = (index: number): Loc => ['inputs', index],
) {
  const hashes = await hashPasswords(inputs.map(({ password }) => password));
  return db.write(async (tx) => {
    const users = inputs.map((input, index) => applyToUser(blankUser(), input, hashes[index]));
    refuseIfAny(await uniqueProblems(tx, 'users', UNIQUE_USER_FIELDS, users, locOf));
    await insertUsers(tx, users);
    return users;
  });
}

export async function createUser(db: Store, input: CreateUserInput): Promise<User> {
  return (await createUsers(db, [input], () => ['input']))[0] as User;
}

export async function updateUser(db: Store, args: UpdateUserArgs): Promise<User> {
  const [passwordHash] = await hashPasswords([args.input.password]);
  return db.write(async (tx) => {
    const stored = toUser(await lockRecord(tx, 'users', args));
    checked(UpdateUserInput, args.input, { loc: ['input'], stored });
    const user = { ...applyToUser(stored, args.input, passwordHash), ...nextStamps(stored) };
    refuseIfAny(await uniqueProblems(tx, 'users', UNIQUE_USER_FIELDS, [user], () => ['input']));
    await replaceUsers(tx, [user]);
    return user;
  });
}

export async function deleteUser(db: Store, args: VersionedArgs): Promise<User> {
  return toUser(await deleteRecord(db, 'users', args));
}

export const deleteUsers = (db: Store, ids: string[]) => deleteRecords(db, 'users', ids);
