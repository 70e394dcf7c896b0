import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { until } from '../../support/process.js';

export const socketUrl = ({ url }) => `${url.replace('http', 'ws')}/graphql`;

const bearer = ({ token }) => (token ? { authorization: `Bearer ${token}` } : {});

/** A bare graphql-ws client that has been acknowledged. */
export async function connect(client, { parameters = bearer(client), headers = {} } = {}) {
  const socket = new WebSocket(socketUrl(client), 'graphql-transport-ws', { headers });
  onTestFinished(() => socket.terminate());
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  const closed = new Promise((resolve) => socket.once('close', resolve));
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: parameters });
  await once(socket, 'message');

  let serial = 0;
  function subscribe(query, variables) {
    const id = String(++serial);
    const payloads = (type) =>
      messages.filter((each) => each.id === id && each.type === type).map(({ payload }) => payload);
    send({ id, type: 'subscribe', payload: { query, variables } });
    return {
      stop: () => send({ id, type: 'complete' }),
      changes: () => payloads('next').map(({ data }) => data.changes),
      /** What ended it, in the shape of an HTTP answer. */
      async refusal() {
        await until(() => payloads('error').length > 0);
        return { errors: payloads('error')[0] };
      },
    };
  }
  return { socket, messages, closed, send, subscribe };
}

export const subscribed = (app, count = 1) =>
  until(() => (app.log?.join() ?? app.output.stdout).split('"subscribed"').length > count);
