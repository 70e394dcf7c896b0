import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { authenticator } from '../features/accounts/authenticate.js';
import { ANONYMOUS, belongsTo, unauthenticated } from '../caller.js';
import { limitExceeded } from '../errors.js';
import type { Runtime } from '../graphql/context.js';

const REMEMBERED_ADDRESSES = 50_000;

/** Sets each request's caller, and counts the requests of those who hold no key. */
export async function identifyCallers(
  server: FastifyInstance,
  { db, adminKey, settings }: Runtime,
): Promise<void> {
  const { maxRequestsPerMinute } = settings;
  const authenticate = authenticator(db, adminKey);
  await server.register(rateLimit, { global: false, cache: REMEMBERED_ADDRESSES });
  const countRequest = server.createRateLimit({ max: maxRequestsPerMinute, timeWindow: 60_000 });

  server.addHook('onRequest', async (request, reply) => {
    const { authorization } = request.headers;
    const token = authorization && /^bearer +(\S+)$/i.exec(authorization)?.[1];
    const caller = token ? await authenticate(token) : authorization ? undefined : ANONYMOUS;
    if (caller) request.caller = caller;
    if (caller && belongsTo(caller, 'staff')) return;

    const count = await countRequest(request);
    if (!count.isAllowed && count.isExceeded) {
      void reply.header('retry-after', count.ttlInSeconds);
      throw limitExceeded('maxRequestsPerMinute', maxRequestsPerMinute, 'requests a minute from one address');
    }
    if (!caller) throw unauthenticated('The token is wrong, has expired or was ended.');
  });
}
