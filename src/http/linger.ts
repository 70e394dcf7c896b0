import type { IncomingMessage } from 'node:http';

const LINGER_MS = 10_000;

/**
 * For a request that is answered before its body has arrived. If the connection is not to be kept, as behind a
 * proxy that speaks HTTP/1.0, Node.js closes it with bytes unread, and the reset can overtake the answer. So
 * only our side is closed, and the rest is read and dropped until the client closes too.
 */
export function lingerOnClose({ socket, complete }: IncomingMessage): void {
  if (complete) return;
  socket.destroySoon = () => {
    const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
    socket.once('close', () => clearTimeout(timer)).end();
  };
}
