import { type Page, selectPage } from '../../db/pages.js';
import { byId, lockRowsWhereIn, rowsWhereIn } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import type { Records } from '../../graphql/more-problems.js';
import type { Update } from '../../graphql/updates.input.js';
import type { Loc } from '../../validation/problem.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { problemsOverStored } from '../records/checked.js';
import { editsOf, requireTarget, type Target } from '../records/targets.js';
import { hashPasswords, passwordMatches } from './password.js';
import type { UsersArgs } from './user.args.js';
import { type CreateUserInput, UpdateUserInput } from './user.input.js';
import { USERS } from './user.listing.js';
import { userConditions, userRowByEmail, userRowById } from './user.queries.js';
import { applyToUser, blankUser } from './user.record.js';
import { toUser } from './user.rows.js';
import type { User } from './user.type.js';
import { removeUsers, saveUsers, UNIQUE_USER_FIELDS } from './user.writes.js';

export { hasAgelessUser } from './user.queries.js';
export { applyToUser, blankUser, toAddress } from './user.record.js';
export { removeUsers, saveUsers, UNIQUE_USER_FIELDS } from './user.writes.js';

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

export const USER_RECORDS: Records = { table: 'users', uniqueFields: UNIQUE_USER_FIELDS, find: findUsers };

export async function lockUsers(tx: Store, ids: string[]): Promise<Map<string, User>> {
  return byId((await lockRowsWhereIn(tx, 'users', 'id', ids)).map(toUser));
}

export const lockUser = async (tx: Store, id: string) => (await lockUsers(tx, [id])).get(id);

/** The active user with this e-mail address and password. Every other case takes the same time. */
export async function findUserByPassword(
  db: Store,
  email: string,
  password: string,
): Promise<User | undefined> {
  const user = await findUserByEmail(db, email);
  return (await passwordMatches(user?.passwordHash, password, db)) && user?.isActive ? user : undefined;
}

export function listUsers(db: Store, args: UsersArgs): Promise<Page<User>> {
  return selectPage(db, USERS, userConditions(db, args.filter, args), args, toUser);
}

const storeOf = (writer: Writer) => ('db' in writer ? writer.db : writer.tx);

export async function createUsers(
  writer: Writer,
  inputs: CreateUserInput[],
  locOf = (index: number): Loc => ['inputs', index],
) {
  const hashes = await hashPasswords(
    inputs.map(({ password }) => password),
    storeOf(writer),
  );
  return writeChanges(writer, (changes) => {
    const edits = inputs.map((input, index) => ({ after: applyToUser(blankUser(), input, hashes[index]) }));
    return saveUsers(changes, edits, { locOf });
  });
}

export async function createUser(writer: Writer, input: CreateUserInput): Promise<User> {
  return (await createUsers(writer, [input], () => ['input']))[0] as User;
}

export async function updateUsers(
  writer: Writer,
  updates: Update<UpdateUserInput>[],
  locOf = (index: number): Loc => ['changes', index],
): Promise<User[]> {
  const hashes = await hashPasswords(
    updates.map(({ input }) => input.password),
    storeOf(writer),
  );
  const hashed = updates.map((update, index) => ({ ...update, hash: hashes[index] }));
  return writeChanges(writer, async (changes) => {
    const locked = await lockUsers(
      changes.tx,
      updates.map(({ id }) => id),
    );
    const { edits, ...options } = editsOf('user', locked, hashed, locOf, (stored, { input, hash }) => ({
      after: applyToUser(stored, input, hash),
      problems: [],
    }));
    options.problems.push(...(await problemsOverStored(UpdateUserInput, locked, updates, locOf)));
    return saveUsers(changes, edits, options);
  });
}

export async function updateUser(writer: Writer, update: Update<UpdateUserInput>): Promise<User> {
  return (await updateUsers(writer, [update], () => []))[0] as User;
}

export function deleteUser(writer: Writer, target: Target): Promise<User> {
  return writeChanges(writer, async (changes) => {
    const user = requireTarget('user', await lockUser(changes.tx, target.id), target);
    await removeUsers(changes, [user]);
    return user;
  });
}

/** Unknown ids are passed over, so that a retry is harmless. Gives the number deleted. */
export function deleteUsers(writer: Writer, ids: string[]): Promise<number> {
  return writeChanges(writer, async (changes) => {
    const users = await lockUsers(changes.tx, ids);
    await removeUsers(changes, [...users.values()]);
    return users.size;
  });
}
