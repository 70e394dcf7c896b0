import { columnTypes, type Migration, runAll } from './migration.js';

// Otherwise SQLite only marks a deleted user's words in the index. The merge drops those that are marked already.
const ERASING_SEARCH = [
  "insert into users_search (users_search) values ('optimize')",
  "insert into users_search (users_search, rank) values ('secure-delete', 1)",
];

/**
 * Ages become optional, and users gain a phone. The old column and its index stay on as the ascending sort
 * key, so the table is never dropped, and its search index and the keys that point at it are left alone.
 */
export const customers: Migration = (tx) =>
  runAll(tx, [
    'alter table users rename column age to age_sort_asc',
    'alter table users add column age integer',
    'alter table users add column age_sort_desc integer not null default -1',
    `alter table users add column phone ${columnTypes(tx).text}`,
    tx.engine.name === 'sqlite'
      ? 'update users set age = age_sort_asc, age_sort_desc = age_sort_asc'
      : // One rewrite. An update would leave a dead copy of every row, and add each to every index again.
        `alter table users alter column age type integer using age_sort_asc,
           alter column age_sort_desc type integer using age_sort_asc`,
    'create index users_age_desc on users (age_sort_desc, id)',
    // PostgreSQL knows nothing of the new columns until it is told to look.
    ...(tx.engine.name === 'sqlite' ? ERASING_SEARCH : ['analyze users']),
  ]);
