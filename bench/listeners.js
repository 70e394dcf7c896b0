import { ifError } from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

// Each calls `hear` with the record of every change from now on, and gives a function that ends it.

export const CREATE = 'mutation { createProduct(input: { name: "Pan", price: 1 }) { id } }';

export async function subscriber(server, hear) {
  const client = createClient({
    url: `ws://127.0.0.1:${server.port}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${server.key}` },
  });
  await server.graphql(CREATE);
  const [{ cursor }] = (await server.graphql('{ changes(last: 1) { nodes { cursor } } }')).nodes;
  client.subscribe(
    { query: `subscription { changes(after: "${cursor}") { recordId } }` },
    { next: ({ data }) => hear(data.changes.recordId), error: ifError, complete() {} },
  );
  return () => client.dispose();
}

export async function webhook(server, hear) {
  const receiver = createServer(async (request, response) => {
    for (const { recordId } of (await json(request)).data) hear(recordId);
    response.end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  const { id } = await server.graphql(`mutation { createWebhook(input: { url: "${url}" }) { id } }`);
  return async () => {
    await server.graphql(`mutation { deleteWebhook(id: "${id}") { id } }`);
    receiver.close().closeAllConnections();
  };
}
