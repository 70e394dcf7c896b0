import { deepStrictEqual } from 'node:assert';
import { cycling, load, mediansOf } from '../load.js';
import { callsOf, CASES, newOrders, newUsers, requestFor } from '../operations.js';
import { onPostgres } from '../postgres.js';
import { released } from '../released.js';
import { printTable } from '../report.js';
import { startPeer, startStockroom } from '../servers.js';
import { catalogueOf, copyOf, SMALL, storeOf } from '../stores.js';

const CLIENTS = [1, 32];
const WARM_UP_SECONDS = 3;
const ROUNDS = 25;
const SECONDS = 0.25;

const reads = (name) => (server) => cycling(callsOf(server, name, SMALL));

const WORK = {
  'One product': reads('product'),
  'Page of 50': reads('page'),
  '`createUser`': (server) => newUsers(server, SMALL),
};
const ORDERS = { '`createOrder`': (server) => newOrders(server, SMALL) };

async function requireSameAnswers(servers, name) {
  for (const { variables } of CASES[name](SMALL).slice(0, 50)) {
    const answers = await Promise.all(
      Object.values(servers).map((server) => {
        const [path, payload] = requestFor(server, name, variables);
        return server.request(path, JSON.stringify(payload));
      }),
    );
    for (const answer of answers) deepStrictEqual(answer, answers[0]);
  }
}

/** Each contender's requests a second, for each kind of work and number of clients. */
async function throughput(servers, work) {
  const run =
    (clients, seconds) =>
    async ([server, next]) =>
      (await load(server, next, { clients, seconds })).perSecond;
  const rows = [];
  for (const [label, nextFor] of Object.entries(work)) {
    const contenders = {};
    for (const [name, server] of Object.entries(servers)) contenders[name] = [server, await nextFor(server)];
    for (const clients of CLIENTS.toReversed()) await mediansOf(contenders, 1, run(clients, WARM_UP_SECONDS));
    for (const clients of CLIENTS)
      rows.push({ label, clients, ...(await mediansOf(contenders, ROUNDS, run(clients, SECONDS))) });
  }
  return rows;
}

/** The first contender is divided by each of `rivals`. */
async function report(title, servers, rows, rivals) {
  const names = Object.keys(servers);
  printTable(
    title,
    ['Work', 'Clients', ...names, ...rivals.map((name) => `÷ ${name}`)],
    rows.map((row) => [
      row.label,
      row.clients,
      ...names.map((name) => row[name] ?? ''),
      ...rivals.map((name) => (row[name] ? row[names[0]] / row[name] : '')),
    ]),
  );
  await Promise.all(Object.values(servers).map((server) => server.stop()));
}

async function bothVersions(storeFor) {
  const [now, then] = [await storeFor(), await storeFor(await released())];
  return { Stockroom: await startStockroom(copyOf(now)), '1.0': await startStockroom(copyOf(then)) };
}

export async function requests() {
  const store = await storeOf(SMALL, SMALL);
  const ours = await bothVersions((program) => storeOf(SMALL, SMALL, program));
  const servers = {
    ...ours,
    Mercurius: await startPeer('mercurius', copyOf(store)),
    'Stock stack': await startPeer('stock', copyOf(store)),
    'Plain Fastify': { ...(await startPeer('plain', copyOf(store))), isPlain: true },
  };
  for (const name of Object.keys(CASES)) await requireSameAnswers(servers, name);
  const rows = [...(await throughput(servers, WORK)), ...(await throughput(ours, ORDERS))];
  await report('Requests a second', servers, rows, ['1.0', 'Mercurius']);
}

/** One server takes the same read in three forms, and the release the largest of them. */
export async function richerReads() {
  const ours = await bothVersions((program) => catalogueOf(SMALL, program));
  const { Stockroom, '1.0': old } = ours;
  const forms = {
    Plain: { ...Stockroom, form: '' },
    '`@include`': { ...Stockroom, form: ' included' },
    '3 variants, 2 images': { ...Stockroom, form: ' full' },
    'The same on 1.0': { ...old, form: ' full' },
  };
  const inForm = (name) => (server) => reads(name + server.form)(server);
  const rows = await throughput(forms, { 'One product': inForm('product'), 'Page of 50': inForm('page') });
  printTable(
    'Requests a second on a full catalogue',
    ['Work', 'Clients', ...Object.keys(forms)],
    rows.map(Object.values),
  );
  await Promise.all([Stockroom.stop(), old.stop()]);
}

export async function requestsOnPostgres() {
  await onPostgres([await storeOf(SMALL, SMALL)], async ([place]) => {
    const servers = { Stockroom: await startStockroom(place) };
    await report(
      'Requests a second on PostgreSQL',
      servers,
      await throughput(servers, { ...WORK, ...ORDERS }),
      [],
    );
  });
}
