import { expect, onTestFinished, test, vi } from 'vitest';
import { addressRule } from '../../../src/features/webhooks/delivery/address-rule.js';
import { Sender } from '../../../src/features/webhooks/delivery/sender.js';
import { startApp } from '../../support/app.js';
import { startReceiver } from './receiver.js';
import { addReceiver, webhookWith } from './webhooks.js';

const NOT_PUBLIC = {
  status: null,
  error: 'The address is not public, and --webhook-allow does not name it.',
};
const TAKEN = { status: 200, error: null };
const list = (text) => text.trim().split(/\s+/);

function poster(allowed) {
  const sender = new Sender(allowed);
  onTestFinished(() => sender.close());
  return (url) => sender.post({ url, headers: {}, body: Buffer.from('{}'), timeoutMs: 15_000 });
}

// These two only ask the rule. Nothing connects.
test('the rule passes public addresses and no others', () => {
  const open = list(`1.0.0.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0
    223.255.255.255 2001:200::1 2606:4700::1 2a00:1450::1`);
  const closed =
    list(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.169.254 172.16.0.1
    172.31.255.255 192.0.0.192 192.168.1.1 198.19.0.1 203.0.113.9 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:a9fe:a9fe ::7f00:1 64:ff9b::a00:1 2002:7f00:1:: 2001::1
    2001:db8::1 fc00::1 fd00:ec2::254 fe80::1 fe80::1%eth0 fec0::1 ff02::1`);
  expect([...open, ...closed].filter(addressRule([]))).toEqual(open);
});

test('the allowed list takes addresses and ranges of both families, however they are written', () => {
  const rule = addressRule(['10.1.0.0/16', '192.168.0.7', '0:0:0:0:0:0:0:1', 'fd12::/16']);
  const open = list('10.1.255.3 ::ffff:10.1.0.1 192.168.0.7 ::1 fd12:3::9 11.0.0.0');
  const closed = list('10.2.0.0 ::ffff:10.2.0.0 192.168.0.8 127.0.0.1 fd13::1');
  expect([...open, ...closed].filter(rule)).toEqual(open);
});

test('a loopback receiver is reached, by any spelling or name, only when it is allowed', async () => {
  const receiver = Object.assign(await startReceiver(), { answer: 200 });
  let connections = 0;
  receiver.server.on('connection', () => connections++);
  const hosts = list('127.0.0.1 localhost 127.1 2130706433 0x7f.0.0.1');
  const postAll = (post, scheme, names) =>
    Promise.all(names.map((host) => post(`${scheme}://${host}:${receiver.port}/`)));
  for (const allowed of [[], ['127.0.0.2', 'fd00::/8']])
    for (const scheme of ['http', 'https'])
      expect(await postAll(poster(allowed), scheme, [...hosts, '[::ffff:127.0.0.1]'])).toEqual(
        Array(6).fill(NOT_PUBLIC),
      );
  expect(connections).toBe(0);
  expect(await postAll(poster(['127.0.0.1']), 'http', hosts)).toEqual(Array(5).fill(TAKEN));
});

test('a server refuses loopback by default, and its attempts say why', async () => {
  const app = await startApp();
  const receiver = await addReceiver(app);
  await app.addUser();
  expect((await webhookWith(app, receiver, { failures: 1 })).attempts).toMatchObject([NOT_PUBLIC]);
  expect(receiver.requests).toEqual([]);
});

test('an answer that does not come ends at the time-out, and one that is too long is cut off', async () => {
  const [receiver, post] = [await startReceiver(), poster(['127.0.0.1'])];
  receiver.answer = (response) => response.write(Buffer.alloc(1024 ** 2));
  expect(await post(receiver.url)).toEqual(TAKEN);

  const held = new Promise((resolve) => (receiver.answer = resolve));
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const outcome = post(receiver.url);
  await held;
  vi.advanceTimersByTime(15_000);
  expect(await outcome).toEqual({ status: null, error: 'No answer came within 15 s.' });
});

test('a kept connection that the receiver drops is replaced, not counted as a failure', async () => {
  const [receiver, post] = [await startReceiver(), poster(['127.0.0.1'])];
  const used = new Set();
  receiver.answer = (response, { socket }) =>
    used.has(socket) ? socket.destroy() : used.add(socket) && response.end();
  expect([await post(receiver.url), await post(receiver.url)]).toEqual([TAKEN, TAKEN]);
  expect(receiver.requests).toHaveLength(3);
});
