import { afterEach, expect, test, vi } from 'vitest';
import { startReceiver } from './features/webhooks/receiver.js';
import {
  LOOPBACK,
  RETRY,
  UPDATE,
  webhooksOf,
  webhookWith,
  WHOLE_CHANGE,
} from './features/webhooks/webhooks.js';
import { startApp } from './support/app.js';
import { placeOf, recordOf, RELEASED_FORMATS } from './support/released.js';

afterEach(() => vi.useRealTimers());

/** With no mail server and no address allowed, so it can send nothing. */
async function thaw(format) {
  const { frozenAt, adminKey } = recordOf(format);
  // Its tokens and stored answers expire.
  vi.setSystemTime(frozenAt);
  return startApp({ adminKey, maxFailedLogins: 1 }, await placeOf(format));
}

test.each(RELEASED_FORMATS)('a database of format %s opens whole, and takes new writes', async (format) => {
  const { exchanges } = recordOf(format);
  const app = await thaw(format);
  for (const { token, query, headers, answer } of exchanges)
    expect(await app.as(token).send(query, {}, headers)).toMatchObject(answer);
  await app.addUser({ name: 'Newcomer' });
  expect(await app.get('{ users(filter: { search: "newcomer" }) { totalCount } }')).toEqual({
    totalCount: 1,
  });
});

test.each(RELEASED_FORMATS.filter((format) => recordOf(format).webhook))(
  'the paused webhook of format %s goes on from its waiting message, signed with its secret',
  async (format) => {
    const { adminKey, webhook } = recordOf(format);
    const [guarded, receiver] = [await thaw(format), await startReceiver()];
    receiver.secret = webhook.secret;
    const [{ cursor, attempts }] = await webhooksOf(guarded);
    // Pointed at this test's receiver before any server may reach loopback.
    await guarded.get(UPDATE, { id: webhook.id, input: { url: receiver.url } });
    await guarded.close();

    const app = await startApp({ adminKey, ...LOOPBACK }, guarded.place);
    await app.get(RETRY, { id: webhook.id });
    await webhookWith(app, webhook, { status: 'ACTIVE', backlog: 0 });
    const waiting = await app.get(
      `{ changes(first: 100, after: "${cursor}") { nodes { ${WHOLE_CHANGE} } } }`,
    );
    expect([receiver.taken[0].id, receiver.changes()]).toEqual([attempts[0].messageId, waiting.nodes]);
  },
);
