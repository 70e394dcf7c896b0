import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { onTestFinished } from 'vitest';

/**
 * A receiver on loopback. `requests` has all that came, and `taken` those that it verified and answered 204.
 * `answer` is a status to refuse with, or a function that gets the response.
 */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const { headers, url } = request;
    const message = { id: headers['webhook-id'], headers, url, body: String(body), ...JSON.parse(body) };
    receiver.requests.push(message);
    if (typeof receiver.answer === 'function') return receiver.answer(response, request);
    const status = receiver.answer ?? (verifies(receiver.secret, message) ? 204 : 401);
    if (status === 204) receiver.taken.push(message);
    response.writeHead(status).end();
  });
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  await listen(0);
  onTestFinished(stop);
  const { port } = server.address();
  const receiver = {
    url: `http://127.0.0.1:${port}/hook`,
    port,
    server,
    secret: undefined,
    answer: undefined,
    requests: [],
    taken: [],
    changes: () => receiver.taken.flatMap(({ data }) => data),
    stop,
    restart: () => listen(port),
  };
  return receiver;
}

export function verifies(secret, { body, headers }) {
  try {
    return Boolean(new Webhook(secret).verify(body, headers));
  } catch {
    return false;
  }
}
