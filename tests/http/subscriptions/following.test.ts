import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { createAll, editProduct } from '../../features/history/history.js';
import { WHOLE_CHANGE } from '../../features/webhooks/webhooks.js';
import { startApp } from '../../support/app.js';
import { refusalIn, someProduct } from '../../support/client.js';
import { runSql } from '../../support/place.js';
import { runCommand, startServer, until } from '../../support/process.js';
import { several } from '../../support/several.js';
import { connect, socketUrl, subscribed } from './sockets.js';

const CHANGES = `subscription ($filter: ChangeFilter, $after: String) {
  changes(filter: $filter, after: $after) { ${WHOLE_CHANGE} }
}`;
const addProducts = (app, count) => createAll(app, 'Product', several(count, someProduct));

test('a subscriber hears of writes by its server, another instance and a command, as `changes` gives them', async () => {
  const app = await startApp();
  const product = await app.addProduct();
  const { subscribe } = await connect(await app.addKey('READER'));
  const [all, users, one] = [{}, { kinds: ['USER'] }, { recordId: product.id }].map((filter) =>
    subscribe(CHANGES, { filter }),
  );
  await subscribed(app, 3);

  const customer = await app.addCustomer({ name: 'Ada' });
  await customer.get('mutation { updateMe(input: { age: 31 }) { id } }');
  await editProduct(await startServer(app.place), product, { price: 11 });
  await runCommand(['import', 'products', '-'], { place: app.place, input: 'name,price\nPan,3\n' });
  await until(() => all.changes().length === 4);
  const log = (await app.all('changes', WHOLE_CHANGE)).slice(1);
  expect([all.changes(), users.changes(), one.changes()]).toEqual([log, log.slice(0, 2), [log[2]]]);
});

test("Apollo Client's GraphQLWsLink gets changes, is cut off, and resumes with none lost", async () => {
  let app = await startApp();
  let socket;
  const variables = {};
  const sockets = createClient({
    url: () => socketUrl(app),
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${app.token}` },
    retryAttempts: 0,
    on: { opened: (opened) => (socket = opened) },
  });
  onTestFinished(() => sockets.dispose());
  const apollo = new ApolloClient({ link: new GraphQLWsLink(sockets), cache: new InMemoryCache() });
  const heard = [];
  /** Resolves when it is cut off. */
  const follow = (onChange) =>
    new Promise((resolve) =>
      apollo
        .subscribe({ query: gql(CHANGES), variables: { ...variables }, fetchPolicy: 'no-cache' })
        .subscribe(({ data, error }) => {
          if (error) return resolve(error);
          heard.push((variables.after = data.changes.cursor));
          onChange?.();
        }),
    );

  let cutOff = follow(() => heard.length === 30 && socket.terminate());
  await subscribed(app);
  await addProducts(app, 250);
  await cutOff;
  await addProducts(app, 20);

  cutOff = follow();
  await until(() => heard.length >= 270);
  await app.close();
  expect((await cutOff).message).toContain('1001');
  app = await startApp({}, app.place);
  await addProducts(app, 5);

  follow();
  await app.addUser();
  await until(() => heard.length >= 276);
  expect(heard).toEqual((await app.all('changes', 'cursor')).map(({ cursor }) => cursor));
});

test('a cursor that has expired, or is none, is refused', async () => {
  const app = await startApp();
  for (let count = 0; count < 3; count++) await app.addProduct();
  const log = await app.all('changes', WHOLE_CHANGE);
  await runSql(app.place, 'insert into history_horizon values (2)');
  const { subscribe } = await connect(app);
  const refusalAfter = async (after) => refusalIn(await subscribe(CHANGES, { after }).refusal());
  expect(await refusalAfter(log[0].cursor)).toEqual(['BAD_USER_INPUT', 'after cursor_expired']);
  expect(await refusalAfter('nonsense')).toEqual(['BAD_USER_INPUT', 'after value_error']);
  const kept = subscribe(CHANGES, { after: log[1].cursor });
  await expect.poll(kept.changes).toEqual([log[2]]);
});

test('the log is read no faster than a client reads, which is told if history expires under it', async () => {
  const app = await startApp();
  const { socket, subscribe: follow } = await connect(app);
  // 100 kB for each change, so that a few hundred are more than the system buffers.
  const wide = Array.from({ length: 50 }, (_, n) => `${'a'.repeat(2000)}${n}: version`).join(' ');
  const stalled = follow(`subscription { changes { cursor ${wide} } }`);
  const quick = (await connect(app)).subscribe('subscription { changes { cursor } }');
  await subscribed(app, 2);
  socket.pause();
  await addProducts(app, 1000);
  await until(() => quick.changes().length === 1000);

  let reads = 0;
  const count = (sql) => (reads += Number(sql.includes('from "changes"')));
  subscribe('stockroom:sql', count);
  onTestFinished(() => unsubscribe('stockroom:sql', count));
  await until(async () => {
    reads = 0;
    for (let turn = 0; turn < 20; turn++) await app.count('users');
    return reads === 0;
  });
  await runSql(app.place, 'insert into history_horizon values (1000)');
  socket.resume();
  expect(refusalIn(await stalled.refusal())).toEqual(['BAD_USER_INPUT', 'after cursor_expired']);
  const heard = stalled.changes().map(({ cursor }) => ({ cursor }));
  expect(heard).toEqual(quick.changes().slice(0, heard.length));
});

test('a stop closes sockets, also one that does not read, and completes no subscription', async () => {
  const app = await startApp();
  const [reading, deaf] = [await connect(app), await connect(app)];
  for (const { subscribe } of [reading, deaf]) subscribe(CHANGES);
  await subscribed(app, 2);
  deaf.socket.pause();
  await app.close();
  expect([await reading.closed, reading.messages]).toEqual([1001, [{ type: 'connection_ack' }]]);
});
