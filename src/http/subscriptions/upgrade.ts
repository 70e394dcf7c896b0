import { IncomingMessage } from 'node:http';

const ASKS_TO_UPGRADE = Symbol('asks to upgrade');

/**
 * Once anything listens for upgrades, Node.js hands over every request that offers one, without its body.
 * Java's HttpClient and `curl --http2` offer HTTP/2 that way, so all but our WebSocket stay plain requests.
 */
export class SocketAwareRequest extends IncomingMessage {
  declare private [ASKS_TO_UPGRADE]: boolean | null;

  get upgrade(): boolean {
    return (
      Boolean(this[ASKS_TO_UPGRADE]) &&
      this.method === 'GET' &&
      this.url?.split('?')[0] === '/graphql' &&
      this.headers.upgrade?.toLowerCase() === 'websocket'
    );
  }

  set upgrade(asks: boolean | null) {
    this[ASKS_TO_UPGRADE] = asks;
  }
}
