import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { someUser } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { runSql } from '../../support/place.js';

const WORDS = ['alder', 'birch', 'cedar', 'damson', 'elder'];

const step = fc.record({
  action: fc.constantFrom('create', 'rename', 'delete'),
  count: fc.constantFrom(1, 3, 30, 70),
  isNewest: fc.boolean(),
  word: fc.constantFrom(...WORDS),
});

test('a search finds exactly the users with the word, whether they are indexed or waiting', async () => {
  const app = await startApp();
  let users = [];
  for (const { action, count, isNewest, word } of fc.sample(step, { seed: 3, numRuns: 60, unbiased: true })) {
    const chosen = isNewest ? users.slice(-count) : users.slice(0, count);
    if (action === 'create' || chosen.length === 0) {
      const inputs = Array.from({ length: count }, () => someUser({ name: word }));
      users.push(...(await app.get(op.CreateUsersDocument, { inputs })).map(({ id }) => ({ id, word })));
    } else if (action === 'rename') {
      const changes = chosen.map(({ id }) => `{ id: "${id}", input: { name: "${word}" } }`);
      await app.get(`mutation { updateUsers(changes: [${changes}]) { id } }`);
      for (const user of chosen) user.word = word;
    } else {
      await app.get(`mutation { deleteUsers(ids: ${JSON.stringify(chosen.map(({ id }) => id))}) }`);
      users = users.filter((user) => !chosen.includes(user));
    }
    const { data } = await app.send(
      `{ ${WORDS.map((each) => `${each}: users(filter: { search: "${each}" }) { totalCount }`)} }`,
    );
    expect(WORDS.map((each) => data[each].totalCount)).toEqual(
      WORDS.map((each) => users.filter((user) => user.word === each).length),
    );
  }

  // Enough for all to be indexed. SQLite's check then fails unless the index has exactly the table's rows.
  await app.get(op.CreateUsersDocument, { inputs: Array.from({ length: 64 }, () => someUser()) });
  expect(await runSql(app.place, 'select * from users_search_waiting')).toEqual([]);
  await runSql(app.place, "insert into users_search (users_search, rank) values ('integrity-check', 1)");
});
