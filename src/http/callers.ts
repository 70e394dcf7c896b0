import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { authenticator } from '../features/accounts/authenticate.js';
import { ANONYMOUS, belongsTo, type Caller, unauthenticated } from '../caller.js';
import { limitExceeded } from '../errors.js';
import type { Runtime } from '../graphql/context.js';
import { clientAddress } from './client-address.js';

const REMEMBERED_ADDRESSES = 50_000;

/** Finds a token's owner, and counts one request toward the rate limit. Throws if either fails. */
export type Identify = (request: FastifyRequest, authorization: string | undefined) => Promise<Caller>;

export interface Callers {
  identify: Identify;
  /** Counts further operations of a request that has been counted once. */
  countMore: (request: FastifyRequest, operations: number) => Promise<void>;
}

/** Sets each request's caller, and counts the requests of those who hold no key. */
export async function identifyCallers(
  server: FastifyInstance,
  { db, adminKey, settings }: Runtime,
): Promise<Callers> {
  const { maxRequestsPerMinute } = settings;
  const authenticate = authenticator(db, adminKey);
  await server.register(rateLimit, { global: false, cache: REMEMBERED_ADDRESSES });
  const limiter = server.createRateLimit({
    max: maxRequestsPerMinute,
    timeWindow: 60_000,
    keyGenerator: clientAddress,
  });

  async function count(request: FastifyRequest): Promise<void> {
    const counted = await limiter(request);
    if (counted.isAllowed || !counted.isExceeded) return;
    request.retryAfter = counted.ttlInSeconds;
    throw limitExceeded('maxRequestsPerMinute', maxRequestsPerMinute, 'requests a minute from one address');
  }

  const identify: Identify = async (request, authorization) => {
    const token = authorization && /^bearer +(\S+)$/i.exec(authorization)?.[1];
    const caller = token ? await authenticate(token) : authorization ? undefined : ANONYMOUS;
    if (caller) request.caller = caller;
    if (!caller || !belongsTo(caller, 'staff')) await count(request);
    if (!caller)
      throw unauthenticated(
        'The token is wrong, has expired or was ended. A customer gets a new one from logIn.',
      );
    return caller;
  };
  server.addHook('onRequest', async (request) => {
    await identify(request, request.headers.authorization);
  });

  return {
    identify,
    async countMore(request, operations) {
      if (belongsTo(request.caller, 'staff')) return;
      for (let counted = 0; counted < operations; counted++) await count(request);
    },
  };
}
