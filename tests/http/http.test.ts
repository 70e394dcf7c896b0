import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';

test("graphql-http's audit passes whole", async () => {
  const app = await startApp();
  const results = await auditServer({ url: `${app.url}/graphql` });
  expect(results).toHaveLength(61);
  expect(
    results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

test('a browser gets the playground, under a content security policy', async () => {
  const { anonymous } = await startApp();
  for (const path of ['/', '/graphql']) {
    const response = await anonymous.fetch(path, { headers: { accept: 'text/html,*/*;q=0.8' } });
    expect([response.status, response.headers.get('content-type')]).toEqual([
      200,
      'text/html; charset=utf-8',
    ]);
    expect(response.headers.get('content-security-policy')).toContain(
      "default-src 'none'; script-src 'self'",
    );
  }
});

test('GET runs queries but no mutation, and answers are not cached', async () => {
  const app = await startApp();
  const response = await app.fetch('/graphql?query={products{totalCount}}');
  expect([response.headers.get('cache-control'), await response.json()]).toEqual([
    'no-store',
    { data: { products: { totalCount: 0 } } },
  ]);
  expect((await app.fetch('/graphql?query=mutation{exportUsers{rowCount}}')).status).toBe(405);
  expect((await app.post('{"query":"{__typename}"}', { 'content-type': 'text/plain' })).status).toBe(415);
});

test('unknown and malformed paths get a coded error that does not echo them', async () => {
  const app = await startApp();
  for (const [path, status, code] of [
    ['/secret-path', 404, 'NOT_FOUND'],
    ['/exports/secret%E0%A4%A', 400, 'BAD_REQUEST'],
  ]) {
    const response = await app.fetch(path);
    const text = await response.text();
    expect([response.status, JSON.parse(text).errors[0].extensions.code]).toEqual([status, code]);
    expect(text + app.log.join()).not.toContain('secret');
  }
});

test('no origin is allowed by default, and only the listed ones otherwise', async () => {
  const allowed = async (app, origin) => {
    const response = await app.anonymous.fetch('/graphql', {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST' },
    });
    return response.headers.get('access-control-allow-origin');
  };
  const open = await startApp({ corsOrigins: ['https://shop.example'] });
  expect(await allowed(await startApp(), 'https://shop.example')).toBeNull();
  expect([await allowed(open, 'https://shop.example'), await allowed(open, 'https://other.example')]).toEqual(
    ['https://shop.example', null],
  );
});

test('metrics count requests, errors and latency under labels that clients cannot choose', async () => {
  const app = await startApp();
  await app.send('query Chosen { users(first: 0) { totalCount } }');
  await app.anonymous.send('{ users { totalCount } }');
  await app.fetch('/chosen');
  const lines = (await (await app.fetch('/metrics')).text()).split('\n');
  expect(lines.filter((line) => /^stockroom_.*(total|count)\{/.test(line))).toEqual([
    'stockroom_requests_total{route="/graphql",status="200"} 2',
    'stockroom_requests_total{route="unmatched",status="404"} 1',
    'stockroom_errors_total{code="BAD_USER_INPUT"} 1',
    'stockroom_errors_total{code="UNAUTHENTICATED"} 1',
    'stockroom_errors_total{code="NOT_FOUND"} 1',
    'stockroom_request_duration_seconds_count{route="/graphql"} 2',
    'stockroom_request_duration_seconds_count{route="unmatched"} 1',
  ]);
});

test('each request is one JSON line in the log', async () => {
  const app = await startApp();
  const response = await app.post('{"query":"{ __typename }"}');
  await app.close();
  expect(app.log.map((line) => JSON.parse(line))).toEqual([
    {
      level: 'info',
      time: expect.any(String),
      requestId: response.headers.get('x-request-id'),
      method: 'POST',
      route: '/graphql',
      status: 200,
      ms: expect.any(Number),
      caller: 'admin',
      actor: { kind: 'ADMIN_KEY' },
      msg: 'request',
    },
  ]);
});
