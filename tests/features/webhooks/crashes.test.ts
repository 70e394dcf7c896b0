import { expect, test } from 'vitest';
import { someUser } from '../../support/client.js';
import { newPlace } from '../../support/place.js';
import { startServer, until } from '../../support/process.js';
import { several } from '../../support/several.js';
import { createAll } from '../history/history.js';
import { addReceiver, skipWait, webhookWith, WHOLE_CHANGE } from './webhooks.js';

const start = (place) =>
  startServer(place, ['--webhook-allow', '127.0.0.0/8'], {
    env: { STOCKROOM_ADMIN_KEY: 'shared-by-the-instances' },
  });
const addUsers = (server, count) => createAll(server, 'User', several(count, someUser));

/** Kills the server while the receiver has its message and has not answered. Gives that message. */
async function killWhileSending(server, receiver, meanwhile) {
  const held = new Promise((resolve) => (receiver.answer = resolve));
  await addUsers(server, 130);
  await held;
  await meanwhile?.();
  await server.kill();
  receiver.answer = undefined;
  return receiver.requests.at(-1);
}

test('a verifying receiver gets everything in order, through its own outage and a kill -9 of the server', async () => {
  const place = await newPlace();
  let server = await start(place);
  const receiver = await addReceiver(server);
  await addUsers(server, 5);
  await webhookWith(server, receiver, { backlog: 0 });

  await receiver.stop();
  await addUsers(server, 120);
  const { attempts } = await webhookWith(server, receiver, { status: 'RETRYING', backlog: 120 });
  expect(attempts[0]).toMatchObject({ status: null, error: 'The connection failed (ECONNREFUSED).' });
  await receiver.restart();
  await skipWait(place);
  await webhookWith(server, receiver, { backlog: 0 });
  expect(receiver.taken[1].id).toBe(attempts[0].messageId);

  const cutOff = await killWhileSending(server, receiver);
  server = await start(place);
  await addUsers(server, 3);
  await skipWait(place, 'leased_until');
  await webhookWith(server, receiver, { backlog: 0 });
  expect(receiver.changes()).toHaveLength(258);
  expect(receiver.changes()).toEqual(await server.all('changes', WHOLE_CHANGE));
  expect(receiver.taken[3]).toMatchObject({ id: cutOff.id, body: cutOff.body });
});

test('two instances never send at once or twice, and one takes over from the other that dies', async () => {
  const place = await newPlace();
  const first = await start(place);
  const receiver = await addReceiver(first);
  let second = await start(place);
  await Promise.all(
    [first, second, first, second].map(async (server) => {
      for (let count = 0; count < 15; count++) await server.addUser();
    }),
  );
  await webhookWith(second, receiver, { backlog: 0 });
  expect(receiver.changes()).toEqual(await second.all('changes', WHOLE_CHANGE));

  // Away for a moment, so that it is the first that holds the lease.
  await second.kill('SIGTERM');
  const cutOff = await killWhileSending(first, receiver, async () => (second = await start(place)));
  await second.addUser();
  await webhookWith(second, receiver, { backlog: 131 });
  expect(receiver.requests.at(-1)).toBe(cutOff);
  await skipWait(place, 'leased_until');
  await until(() => receiver.changes().length === 191);
  expect(receiver.changes()).toEqual(await second.all('changes', WHOLE_CHANGE));
  expect(receiver.taken.at(-2)).toMatchObject({ id: cutOff.id, body: cutOff.body });
});
