import type { Socket } from 'node:net';
import type { WebSocket } from '@fastify/websocket';
import { CloseCode, type Server } from 'graphql-ws';
import type { Logger } from 'pino';
import type { Settings } from '../../config/settings.js';
import { parseJson } from '../request-body.js';
import type { Session } from './session.js';

const HEARTBEAT_MS = 30_000;
const CLOSE_GRACE_MS = 1000;

interface Attachment {
  protocol: Server<Session>;
  session: Session;
  settings: Settings;
  log: Logger;
}

/** A client that does not read never answers the closing handshake. */
export function closeSocket(socket: WebSocket, code?: number, reason?: string): void {
  socket.close(code, reason);
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
}

/** Drops clients that are gone or do not read, and those that have no use for the socket. */
function keepWatch(socket: WebSocket, session: Session): void {
  let hasAnswered = true;
  socket.on('pong', () => (hasAnswered = true));
  const heartbeat = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
    void session
      .isUnwelcome()
      .then((is) => is && closeSocket(socket, CloseCode.Forbidden, 'Subscriptions are for staff.'));
  }, HEARTBEAT_MS).unref();
  socket.once('close', () => clearInterval(heartbeat));
}

/**
 * Speaks graphql-ws on a socket, and resolves when all its work has ended. The library's own adapter
 * prints clients' faults to the console, and lets answers pile up for a client that does not read.
 */
export async function attachSocket(socket: WebSocket, line: Socket, attachment: Attachment): Promise<void> {
  const { protocol, session, settings, log } = attachment;
  const handling = new Set<Promise<void>>();
  const close = (code?: number, reason?: string) => closeSocket(socket, code, reason);

  const holdBack = () => line.writableNeedDrain && socket.pause();
  socket.on('ping', holdBack).on('message', holdBack);
  line.on('drain', () => socket.resume());

  function receive(bytes: Buffer, handle: (text: string) => Promise<void>): void {
    if (socket.readyState !== socket.OPEN) return;
    try {
      parseJson(bytes, settings);
    } catch (error) {
      return close(CloseCode.BadRequest, (error as Error).message);
    }
    const handled: Promise<void> = handle(bytes.toString())
      .catch(() => close(CloseCode.BadRequest, 'The message is not one that a client may send.'))
      .finally(() => handling.delete(handled));
    handling.add(handled);
  }

  const closed = protocol.opened(
    {
      protocol: socket.protocol,
      // Resolves when the system has taken the message, which is what paces a subscription.
      send: (text) => new Promise((resolve) => socket.send(text, () => resolve())),
      close,
      onMessage: (handle) => socket.on('message', (bytes: Buffer) => receive(bytes, handle)),
    },
    session,
  );
  keepWatch(socket, session);

  const code = await new Promise<number>((resolve) => socket.once('close', resolve));
  session.end();
  await Promise.allSettled([closed(code), ...handling]);
  log.debug({ requestId: session.id, code }, 'socket closed');
}
