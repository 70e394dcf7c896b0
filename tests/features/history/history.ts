import { expect } from 'vitest';
import { connect } from '../../../src/db/open-database.js';
import { pruneHistory } from '../../../src/features/history/history.service.js';
import { runSql } from '../../support/place.js';
import { ADDRESS, briefly, refusalIn } from '../../support/client.js';

export const CHANGE = 'cursor changeSetId kind recordId action version fields { field from to }';

export const PRODUCT = `id name slug price costPrice description sku barcode category tags stockCount isAvailable
  isPublished metadata createdAt images { url alt } priceRange { min max }
  variants { id name sku barcode price ownPrice stockCount isAvailable options { name value } }`;

export const USER = 'id email name age role username bio isActive addresses { street city country }';

export const changePage = (app, args = {}) =>
  app.get(
    `query ($filter: ChangeFilter, $first: Int, $after: String, $last: Int, $before: String, $skip: Int) {
      changes(filter: $filter, first: $first, after: $after, last: $last, before: $before, skip: $skip) {
        nodes { ${CHANGE} } totalCount pageInfo { hasNextPage hasPreviousPage }
      }
    }`,
    args,
  );

export const lastSetId = async (app) =>
  (await app.get('{ changeSets(last: 1) { nodes { id } } }')).nodes[0].id;

export const productOf = (app, { id }) =>
  app.get(`query ($id: ID!) { product(id: $id) { ${PRODUCT} } }`, { id });

export const createAll = (app, kind, inputs) =>
  app.get(`mutation ($inputs: [Create${kind}Input!]!) { create${kind}s(inputs: $inputs) { id } }`, {
    inputs,
  });

/** Each of `changes` is a record and its input. Gives the change set's id. */
export async function updateAll(app, kind, changes) {
  const items = changes.map((_, index) => `{ id: "${changes[index][0].id}", input: $i${index} }`);
  const variables = changes.map((_, index) => `$i${index}: Update${kind}Input!`);
  await app.get(
    `mutation (${variables}) { update${kind}s(changes: [${items}]) { id } }`,
    Object.fromEntries(changes.map(([, input], index) => [`i${index}`, input])),
  );
  return lastSetId(app);
}

export const editProduct = (app, product, input) => updateAll(app, 'Product', [[product, input]]);
export const editUser = (app, user, input) => updateAll(app, 'User', [[user, input]]);

export const placeOrder = (app, user, ...items) =>
  app.get('mutation ($input: CreateOrderInput!) { createOrder(input: $input) { id } }', {
    input: { userId: user.id, shippingAddress: ADDRESS, items },
  });

export async function onDatabase({ place }, use) {
  const { db, close } = await connect({ poolSize: 1, statementTimeoutMs: 10_000, ...place });
  return use(db).finally(close);
}

const UNDO = `mutation ($id: ID!, $dryRun: Boolean, $onError: OnError) {
  undo(changeSetId: $id, dryRun: $dryRun, onError: $onError) {
    undone skipped changeSetId problems { loc type } warnings { loc type }
  }
}`;

async function outcomeOf(app, variables) {
  const answer = await app.send(UNDO, variables);
  if (answer.errors) return { refused: refusalIn(answer) };
  const { problems, warnings, ...report } = answer.data.undo;
  return { ...report, problems: briefly(problems), warnings: briefly(warnings) };
}

/** Makes a dry run first, which must store nothing and foretell the outcome. */
export async function undo(app, id, onError = 'ABORT') {
  const sets = await app.count('changeSets');
  const foretold = await outcomeOf(app, { id, onError, dryRun: true });
  expect(await app.count('changeSets')).toBe(sets);
  const outcome = await outcomeOf(app, { id, onError });
  expect(foretold).toEqual(outcome.refused ? outcome : { ...outcome, changeSetId: null });
  expect(await app.count('changeSets')).toBe(sets + (outcome.undone ? 1 : 0));
  return outcome;
}

/** Makes this set and all before it old, and prunes. */
export async function expire(app, setId, signal = undefined) {
  const last = `select number from change_sets where id = '${setId}'`;
  await runSql(app.place, `update change_sets set created_at = 0 where number <= (${last})`);
  await onDatabase(app, (db) => pruneHistory(db, 90, signal));
}
