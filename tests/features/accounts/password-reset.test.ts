import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../../scripts/postgres-cluster.js';
import { startApp } from '../../support/app.js';
import { PASSWORD, UNKNOWN_ID } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { newPlace, runSql } from '../../support/place.js';
import { until } from '../../support/process.js';

const NEW = 'Another horse 2';
const CREATE = 'mutation ($id: ID!) { createPasswordReset(userId: $id) { token expiresAt } }';
const REQUEST = 'mutation ($email: String!) { requestPasswordReset(email: $email) }';
const RESET =
  'mutation ($token: String!, $password: String!) { resetPassword(token: $token, newPassword: $password) { token user { id } } }';
const DEAD = ['BAD_USER_INPUT', 'token value_error'];

afterEach(() => vi.useRealTimers());

const mailSettings = (port) => ({
  smtpUrl: `smtp://127.0.0.1:${port}`,
  mailFrom: 'Shop <shop@example.com>',
  resetUrl: 'https://shop.example/reset?lang=en',
});

/** A mail server on loopback. Gives what it has received. */
async function receiveMail(port) {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, done) =>
      done(address.startsWith('bounce') ? new Error(`No mailbox ${address}`) : undefined),
    async onData(stream, { envelope }, done) {
      const body = (await text(stream)).replaceAll('=\r\n', '').replaceAll('=3D', '=');
      const link = new URL(/https:\S+/.exec(body)[0]);
      mails.push({
        from: envelope.mailFrom.address,
        to: envelope.rcptTo.map(({ address }) => address),
        link,
      });
      done();
    },
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return mails;
}

const allHandled = (place) =>
  until(
    async () =>
      (await runSql(place, 'select 1 from reset_mails where user_id is not null and send_at is not null'))
        .length === 0,
  );

test("an admin's token sets the password once, and ends the user's other tokens", async () => {
  const app = await startApp();
  const customer = await app.addCustomer({ username: 'horse_x' });
  const { id, email } = customer.user;
  const [{ token }, other] = [await app.get(CREATE, { id }), await app.get(CREATE, { id })];
  expect(JSON.stringify(await runSql(app.place, 'select * from password_resets'))).not.toContain(token);
  expect(await app.anonymous.refusal(RESET, { token, password: 'Is horse_x 1' })).toEqual([
    'BAD_USER_INPUT',
    'newPassword value_error',
  ]);

  const answers = await Promise.all([1, 2, 3].map(() => app.anonymous.send(RESET, { token, password: NEW })));
  const logins = answers.flatMap(({ data }) => data?.resetPassword ?? []);
  expect(logins).toEqual([{ token: expect.any(String), user: { id } }]);
  expect(await app.as(logins[0].token).get('{ me { id } }')).toEqual({ id });
  expect(await app.anonymous.refusal(RESET, { token: other.token, password: NEW })).toEqual(DEAD);
  expect(await customer.refusal('{ me { id } }')).toEqual(['UNAUTHENTICATED']);
  expect(await app.anonymous.refusal(op.LogInDocument, { email, password: PASSWORD })).toEqual([
    'UNAUTHENTICATED',
  ]);
  expect((await app.anonymous.get(op.LogInDocument, { email, password: NEW })).token).toMatch(/^stk_user_/);
  expect(
    (
      await app.get(
        `{ changes(filter: { recordId: "${id}" }, last: 1) { nodes { actor { id } fields { field from to } } } }`,
      )
    ).nodes,
  ).toEqual([{ actor: { id }, fields: [{ field: 'password', from: null, to: null }] }]);
  expect(app.log.join()).not.toContain(token);
});

test('a token ends after 30 minutes, and with a new address or a deactivation', async () => {
  const app = await startApp();
  const users = [await app.addUser(), await app.addUser(), await app.addUser()];
  const [moved, barred, late] = await Promise.all(users.map(({ id }) => app.get(CREATE, { id })));
  await app.get(op.UpdateUserDocument, { id: users[0].id, input: { email: 'moved@example.com' } });
  await app.get(op.UpdateUserDocument, { id: users[1].id, input: { isActive: false } });
  const refusal = ({ token }, password = NEW) => app.anonymous.refusal(RESET, { token, password });
  expect([await refusal(moved), await refusal(barred), await refusal({ token: 'x' }, 'short')]).toEqual([
    DEAD,
    DEAD,
    ['BAD_USER_INPUT', 'newPassword string_too_short', 'token value_error'],
  ]);
  expect([await app.refusal(CREATE, users[1]), await app.refusal(CREATE, { id: UNKNOWN_ID })]).toEqual([
    ['CONFLICT', 'userId value_error'],
    ['NOT_FOUND', 'userId not_found'],
  ]);
  expect(Math.ceil((Date.parse(late.expiresAt) - Date.now()) / 60_000)).toBe(30);
  vi.setSystemTime(late.expiresAt);
  expect(await refusal(late)).toEqual(DEAD);
});

test('a link is mailed only to an active user, once in two minutes over all instances, and works once', async () => {
  const [port, place] = [await freePort(), await newPlace()];
  const mails = await receiveMail(port);
  const [app, second] = [
    await startApp(mailSettings(port), place),
    await startApp(mailSettings(port), place),
  ];
  const [{ id, email }, inactive] = [await app.addUser(), await app.addUser({ isActive: false })];
  for (const address of [email.toUpperCase(), email, inactive.email, 'nobody@example.com'])
    for (const server of [app, second])
      expect(await server.anonymous.send(REQUEST, { email: address })).toEqual({
        data: { requestPasswordReset: true },
      });
  await allHandled(place);
  await app.anonymous.get(REQUEST, { email });
  await allHandled(place);

  const token = mails[0].link.searchParams.get('token');
  expect(mails).toEqual([
    {
      from: 'shop@example.com',
      to: [email],
      link: new URL(`https://shop.example/reset?lang=en&token=${token}`),
    },
  ]);
  expect((await second.anonymous.get(RESET, { token, password: NEW })).user).toEqual({ id });
  expect(await app.anonymous.refusal(RESET, { token, password: NEW })).toEqual(DEAD);

  await runSql(place, 'update reset_mails set quiet_until = quiet_until - 120000');
  await app.anonymous.get(REQUEST, { email });
  await until(() => mails.length === 2);
});

test('a mail server that is down is logged and tried again, also after a restart; an unknown mailbox is not', async () => {
  const [port, place] = [await freePort(), await newPlace()];
  const first = await startApp(mailSettings(port), place);
  const users = [await first.addUser(), await first.addUser({ email: 'bounce@example.com' })];
  for (const { email } of users) await first.anonymous.get(REQUEST, { email });
  const warnings = ({ log }) => log.map((line) => JSON.parse(line)).filter(({ level }) => level === 'warn');
  await until(() => warnings(first).length >= 2);
  await first.close();
  expect(warnings(first)[0]).toMatchObject({
    msg: 'a password reset mail was not sent',
    attempts: 1,
    willRetry: true,
  });

  const mails = await receiveMail(port);
  const second = await startApp(mailSettings(port), place);
  await allHandled(place);
  expect(mails.map(({ to }) => to)).toEqual([[users[0].email]]);
  expect(warnings(second)).toMatchObject([{ userId: users[1].id, responseCode: 550, willRetry: false }]);
  expect([...first.log, ...second.log].join()).not.toMatch(/@example\.com|stk_reset/);
});

test('mail needs all three of its settings', async () => {
  await expect(startApp({ smtpUrl: 'smtp://127.0.0.1:1' })).rejects.toThrow(
    '--mail-from and --reset-url must all be set',
  );
});
