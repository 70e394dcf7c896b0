import pLimit from 'p-limit';
import type { Store } from '../../../db/store.js';
import { dropped } from '../../../sheets/warnings.js';
import { type Checked, checkFully } from '../../../validation/check.js';
import type { Problem } from '../../../validation/problem.js';
import { shapeOf } from '../../../validation/shape.js';
import type { Draft, ImportContext, Match, Verdict } from '../../records/importer.js';
import { type Locate, onRow, onRows } from '../../records/row-problems.js';
import { hashPassword, passwordMatches } from '../password.js';
import { CreateUserInput, UpdateUserInput } from '../user.input.js';
import { applyToUser, blankUser } from '../user.record.js';
import type { User } from '../user.type.js';
import type { UserRow } from './user-row.js';

export interface UserDraft extends Draft {
  said: UserRow;
  /** Of the row's password. It is the stored hash where that fits, so that the password counts as unchanged. */
  hash?: string;
}

type UserMatch = Match<User, UserDraft>;

const NEVER_STORED = 'a hash that is not needed';
const NO_POSTAL_CODE = dropped('Is empty, so the address was left out');
const HALF_A_NAME = dropped(
  'Is only a first or a last name, so the stored name stays. To change it, give both, or map the column to name',
);

const defined = (fields: object) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** Some countries have no postal codes, and that is not worth losing a person over. */
const dropsAddress = ({ draft: { said }, stored }: UserMatch) =>
  said.address?.postalCode === null && !stored?.addresses.length;

/** Nothing shows which words of a stored name are the first name, and which the last. */
const keepsName = ({ draft: { said }, stored }: UserMatch) =>
  said.isHalfName && stored?.name.includes(' ') && said.name !== undefined;

function warningsOn(match: UserMatch): Problem[] {
  const { row, said } = match.draft;
  const losesName = keepsName(match) && !` ${match.stored?.name} `.includes(` ${said.name} `);
  return [
    ...(losesName ? [onRow(row, 'name', HALF_A_NAME, said.name)] : []),
    ...(dropsAddress(match) ? [onRow(row, 'postalCode', NO_POSTAL_CODE)] : []),
  ];
}

function inputOf(match: UserMatch): object {
  const { email, age, role, username, password, bio, isActive, phone, address } = match.draft.said;
  const name = keepsName(match) ? undefined : match.draft.said.name;
  let { addresses } = match.draft.said;
  // Separate columns give the primary address. The others stay.
  if (address && !dropsAddress(match)) {
    const [primary, ...others] = match.stored?.addresses ?? [];
    addresses = [{ ...primary, ...defined(address) }, ...others];
  }
  return { email, name, age, role, username, password, bio, isActive, phone, addresses };
}

function verdictOn(match: UserMatch, { valid, problems }: Checked): Verdict<User> {
  const { stored, draft } = match;
  const { row, said, hash } = draft;
  if (said.problems.length + problems.length > 0) {
    const locate: Locate = ([field, , part]) =>
      field === 'addresses' && part && said.address ? [row, String(part)] : undefined;
    return { problems: [...said.problems, ...onRows(problems, row, locate)] };
  }
  // A record exported by another Stockroom keeps its id, so that importing the file again finds it.
  const after = applyToUser(
    stored ?? blankUser(said.id),
    valid,
    hash === stored?.passwordHash ? undefined : hash,
  );
  return { after, problems, warnings: warningsOn(match) };
}

async function hashOf(db: Store, password: string, stored: User | undefined, { willStore }: ImportContext) {
  if (stored?.passwordHash && (await passwordMatches(stored.passwordHash, password, db)))
    return stored.passwordHash;
  return willStore ? hashPassword(password, db) : NEVER_STORED;
}

export async function judgeUsers(
  db: Store,
  matches: UserMatch[],
  context: ImportContext,
  canCreate: boolean,
): Promise<Verdict<User>[]> {
  const [create, update] = [shapeOf(CreateUserInput, context.rules), shapeOf(UpdateUserInput, context.rules)];
  // Two at a time, so that threads stay free for log-ins and files.
  const hashing = pLimit(2);
  const verdicts: Verdict<User>[] = [];
  const waiting: Promise<unknown>[] = [];
  for (const [index, match] of matches.entries()) {
    const { stored, draft } = match;
    if (draft.said.isBroken || (!stored && !canCreate)) {
      // A key that cannot be read is why its row matches nothing.
      const { problems } = draft.said;
      verdicts[index] = { problems, isUnmatched: problems.length === 0 };
      continue;
    }
    const result = checkFully(stored ? update : create, inputOf(match), { stored });
    const checked = result instanceof Promise ? await result : result;
    const { password } = checked.valid;
    if (typeof password !== 'string' || draft.hash || checked.problems.length > 0) {
      verdicts[index] = verdictOn(match, checked);
      continue;
    }
    waiting.push(
      hashing(async () => {
        draft.hash = await hashOf(db, password, stored, context);
        verdicts[index] = verdictOn(match, checked);
      }),
    );
  }
  await Promise.all(waiting);
  return verdicts;
}
