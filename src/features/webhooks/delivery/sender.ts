import { lookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { systemCode } from '../../../errors.js';
import { addressRule } from './address-rule.js';

const MAX_ANSWER_BYTES = 64 * 1024;
const IDLE_MS = 30_000;

export interface Post {
  url: string;
  headers: Record<string, string>;
  body: Buffer;
  timeoutMs: number;
}

/** `error` is in our own words, since a receiver's or the system's could quote the URL or the payload. */
export interface Outcome {
  status: number | null;
  error: string | null;
}

const NOT_PUBLIC = 'The address is not public, and --webhook-allow does not name it.';

class AddressRefused extends Error {}

function answered(status: number): Outcome {
  if (status >= 200 && status < 300) return { status, error: null };
  const note = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return { status, error: `The receiver answered ${status}.${note}` };
}

const failure = (error: unknown) =>
  error instanceof AddressRefused ? NOT_PUBLIC : `The connection failed (${systemCode(error) ?? 'closed'}).`;

/** The socket connects to exactly the addresses that were checked, so a name cannot change its answer between. */
function guardedLookup(mayReach: (address: string) => boolean): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const permitted = found.filter(({ address }) => mayReach(address));
      const [first] = permitted;
      if (!first) done(new AddressRefused(), []);
      else if (options.all) done(null, permitted);
      else done(null, first.address, first.family);
    });
}

/** Posts to the addresses that webhooks may reach, and keeps connections open between messages. */
export class Sender {
  private readonly mayReach: (address: string) => boolean;
  private readonly plain: http.Agent;
  private readonly secure: https.Agent;
  private closed = false;

  constructor(allowed: readonly string[]) {
    this.mayReach = addressRule(allowed);
    const options = { keepAlive: true, timeout: IDLE_MS, lookup: guardedLookup(this.mayReach) };
    this.plain = new http.Agent(options);
    this.secure = new https.Agent(options);
  }

  post({ url, headers, body, timeoutMs }: Post): Promise<Outcome> {
    const target = new URL(url);
    // An address is not looked up. The URL parser has turned every way to write one into the usual way.
    const host = target.hostname.replace(/^\[|\]$/g, '');
    if (isIP(host) && !this.mayReach(host)) return Promise.resolve({ status: null, error: NOT_PUBLIC });
    const [{ request: open }, agent] =
      target.protocol === 'https:' ? [https, this.secure] : [http, this.plain];

    return new Promise((resolve) => {
      let request: http.ClientRequest;
      let status: number | undefined;
      let isOver = false;
      const finish = (error: string) => {
        isOver = true;
        clearTimeout(deadline);
        resolve(status === undefined ? { status: null, error } : answered(status));
      };
      const send = () => {
        let cause: unknown;
        request = open(target, { method: 'POST', headers, agent }, (response) => {
          status = response.statusCode;
          let size = 0;
          response.on(
            'data',
            (chunk: Buffer) => (size += chunk.length) > MAX_ANSWER_BYTES && response.destroy(),
          );
        });
        request.on('error', (error) => (cause = error));
        request.on('close', () => {
          // The receiver may have closed a kept connection just as it was used again.
          const wasStale = request.reusedSocket && status === undefined && systemCode(cause) === 'ECONNRESET';
          if (wasStale && !isOver && !this.closed) send();
          else finish(failure(cause));
        });
        request.end(body);
      };
      send();
      const deadline = setTimeout(() => {
        finish(`No answer came within ${Math.round(timeoutMs / 1000)} s.`);
        request.destroy();
      }, timeoutMs);
    });
  }

  /** Cuts off the requests that are under way. */
  close(): void {
    this.closed = true;
    this.plain.destroy();
    this.secure.destroy();
  }
}
