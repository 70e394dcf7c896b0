import type { SeenKeys } from '../../../db/scratch.js';
import type { Store } from '../../../db/store.js';
import { ownersOf, type UniqueField } from '../../../db/unique.js';
import { inBatches } from '../../records/in-batches.js';
import type { Importer, KeyClaim, Match } from '../../records/importer.js';
import { claimKey, keyFrom } from '../../records/row-problems.js';
import { namingAgeFlag } from '../user.age.js';
import { userChanges } from '../user.changes.js';
import { usersWithEmails } from '../user.queries.js';
import { blankUser } from '../user.record.js';
import { findUsers, lockUsers } from '../user.service.js';
import type { User } from '../user.type.js';
import { saveUsers, UNIQUE_USER_FIELDS } from '../user.writes.js';
import { judgeUsers, type UserDraft } from './judge-users.js';
import { surveyUsers } from './survey-users.js';
import type { UserRow } from './user-row.js';
import { USER_VOCABULARY } from './user.headers.js';

const [EMAIL, USERNAME] = UNIQUE_USER_FIELDS as [UniqueField, UniqueField];
const ID = { field: 'id' };

const present = (keys: (string | undefined)[]) => keys.filter((key) => key !== undefined);

/** By our id, else by e-mail address. `vacated` has the addresses that earlier rows take from their users. */
async function matchUsers(db: Store, rows: UserRow[], hasIds: boolean, vacated: SeenKeys) {
  const emails = rows.map(({ email }) => keyFrom(email?.toLowerCase()));
  const usernames = rows.map(({ username }) => keyFrom(username, (text) => USERNAME.keyOf(text)));
  const withId = hasIds ? await findUsers(db, present(rows.map(({ id }) => id))) : new Map<string, User>();
  const withEmail = new Map([...withId.values()].map((user) => [user.email, user]));
  const others = present(emails).filter((email) => !withEmail.has(email));
  for (const user of await usersWithEmails(db, others)) withEmail.set(user.email, user);
  const usernameHolders = await ownersOf(db, 'users', USERNAME.column, present(usernames));

  return rows.map((said, index): Match<User, UserDraft> => {
    const draft = { row: said.number, said };
    if (said.isBroken) return { draft };
    const [email, username] = [emails[index], usernames[index]];
    const [named, holder] = [withId.get(said.id ?? ''), withEmail.get(email ?? '')];
    const stored = named ?? (holder && !vacated.has(holder.email) ? holder : undefined);
    if (named && email && email !== named.email) vacated.add([[named.email, draft.row]]);

    const claims: KeyClaim[] = [];
    if (email)
      claims.push({ field: 'email', key: claimKey(EMAIL, email), text: email, holderId: holder?.id });
    if (username) {
      const [key, holderId] = [claimKey(USERNAME, username), usernameHolders.get(username)];
      claims.push({ field: 'username', key, text: said.username as string, holderId });
    }
    const id = hasIds && (stored?.id ?? said.id);
    if (id)
      claims.push({ field: said.id === id ? 'id' : 'email', key: claimKey(ID, id), text: said.id ?? email });
    return { draft, stored, claims };
  });
}

export const USER_IMPORTER: Importer<User, UserDraft> = {
  table: 'users',
  vocabulary: USER_VOCABULARY,
  uniqueFields: UNIQUE_USER_FIELDS,
  namingColumns: ['id', 'email'],
  async read(context) {
    const { sheet, scratch, rules } = context;
    const rows = await surveyUsers(sheet);
    const lacking = rows.lacking.filter((field) => field !== 'age' || !rules.ageOptional);
    return {
      lacking,
      async *matches(db) {
        const vacated = scratch.keys();
        for await (const batch of inBatches(rows.batches()))
          yield await matchUsers(db, batch, sheet.has('id'), vacated);
      },
      judge: (db, matches) => judgeUsers(db, matches, context, lacking.length === 0),
      save: (changes, edits) => saveUsers(changes, edits),
    };
  },
  lock: async (tx, ids) => [...(await lockUsers(tx, ids)).values()],
  identityOf: ({ email }) => email,
  changes: (before, after) =>
    before
      ? userChanges(before, after)
      : userChanges(blankUser(after.id), after).map((change) => ({ ...change, from: null })),
  explain: namingAgeFlag,
};
