import type { IncomingMessage } from 'node:http';
import websocket, { type WebSocket } from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import { handleProtocols, makeServer } from 'graphql-ws';
import { CodedError } from '../../errors.js';
import { KeyWatch } from './key-watch.js';
import { PROTOCOL_HOOKS } from './protocol-hooks.js';
import { Session, type Services } from './session.js';
import { attachSocket, closeSocket } from './socket.js';

export { SocketAwareRequest } from './upgrade.js';

// Fastify allows one GET route for /graphql, so upgrades are led here.
const INNER_PATH = '/graphql/socket';
const GOING_AWAY = 1001;

/** Subscriptions by graphql-ws. The HTTP server must read its requests as `SocketAwareRequest`s. */
export async function subscriptionRoute(server: FastifyInstance, services: Services): Promise<void> {
  const { runtime, log } = services;
  const protocol = makeServer(PROTOCOL_HOOKS);
  const keys = new KeyWatch(runtime);
  const sockets = new Map<WebSocket, Promise<void>>();
  let closing = false;

  const leadInside = (request: IncomingMessage) => (request.url = INNER_PATH);
  server.server.prependListener('upgrade', leadInside);

  // A scope of its own keeps the plugin's hooks off all other requests.
  await server.register(async (scope) => {
    await scope.register(websocket, {
      options: { maxPayload: runtime.settings.maxBodyBytes, handleProtocols },
      // ws has already closed the socket, with the code that says what the client did wrong.
      errorHandler: (_error, socket) => closeSocket(socket),
      // Closing the socket, rather than completing its subscriptions, is what makes clients come back.
      async preClose() {
        closing = true;
        server.server.off('upgrade', leadInside);
        for (const socket of sockets.keys()) closeSocket(socket, GOING_AWAY, 'The server is stopping.');
        await Promise.all(sockets.values());
      },
    });
    // The plugin does not close an upgrade that an earlier hook refuses, as for a wrong token.
    scope.addHook('onResponse', ({ raw }, _reply, done) => {
      raw.socket.destroySoon();
      done();
    });
    scope.route({
      method: 'GET',
      url: INNER_PATH,
      exposeHeadRoute: false,
      handler() {
        throw new CodedError('NOT_FOUND', 'There is no such route.', { detail: [] });
      },
      wsHandler(socket, request) {
        if (closing) return closeSocket(socket, GOING_AWAY, 'The server is stopping.');
        const session = new Session(services, keys, request);
        const ended = attachSocket(socket, request.raw.socket, {
          protocol,
          session,
          log,
          settings: runtime.settings,
        });
        sockets.set(
          socket,
          ended.finally(() => sockets.delete(socket)),
        );
      },
    });
  });
}
