import { deepStrictEqual } from 'node:assert';
import { userAt } from '../data.js';
import { cycling, load, mediansOf } from '../load.js';
import { callOf, callsOf, CASES, requestFor } from '../operations.js';
import { startReleased } from '../released.js';
import { printTable } from '../report.js';
import { startPeer, startStockroom } from '../servers.js';
import { copyOf, SMALL, storeOf } from '../stores.js';

const CLIENTS = [1, 32];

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

export function newUsers(server) {
  let index = SMALL;
  return () => {
    const input = userAt(index++);
    return callOf(server, 'createUser', { variables: { input }, expected: input.email });
  };
}

/** A row for each number of clients. */
async function throughput(label, servers, nextFor) {
  const contenders = Object.fromEntries(
    Object.entries(servers).map(([name, server]) => [name, [server, nextFor(server)]]),
  );
  const run =
    (clients, seconds) =>
    async ([server, next]) =>
      (await load(server, next, { clients, seconds })).perSecond;
  await mediansOf(contenders, 1, run(CLIENTS.at(-1), 4));
  const rows = [];
  for (const clients of CLIENTS) {
    const { stockroom, released, stock, mercurius, plain } = await mediansOf(contenders, 5, run(clients, 1));
    rows.push([
      label,
      clients,
      stockroom,
      released,
      stock,
      mercurius,
      plain,
      stockroom / released,
      stockroom / mercurius,
    ]);
  }
  return rows;
}

export async function requests() {
  const store = await storeOf(SMALL, SMALL);
  const servers = {
    stockroom: await startStockroom(copyOf(store)),
    released: await startReleased(SMALL),
    stock: await startPeer('stock', copyOf(store)),
    mercurius: await startPeer('mercurius', copyOf(store)),
    plain: { ...(await startPeer('plain', copyOf(store))), isPlain: true },
  };
  const rows = [];
  for (const [name, label] of [
    ['product', 'One product by id'],
    ['page', 'Filtered, sorted page of 50'],
  ]) {
    await requireSameAnswers(servers, name);
    rows.push(...(await throughput(label, servers, (server) => cycling(callsOf(server, name, SMALL)))));
  }
  rows.push(...(await throughput('`createUser`', servers, newUsers)));
  printTable(
    'Requests a second',
    [
      'Work',
      'Clients',
      'Stockroom',
      '1.0',
      'Stock stack',
      'Mercurius',
      'Plain Fastify',
      '÷ 1.0',
      '÷ Mercurius',
    ],
    rows,
  );
  await Promise.all(Object.values(servers).map((server) => server.stop()));
}
