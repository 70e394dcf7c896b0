import { isIP } from 'node:net';
import { normalizeIP } from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';

const HOST_AND_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

const withoutPort = (hop: string) => hop.trim().replace(HOST_AND_PORT, '$1$2');

/**
 * What the rate limits count by: an IPv4 address or an IPv6 network. Some proxies add the client's port, which
 * is new with each connection. A hop that is no address at all counts as the proxy that reported it.
 */
export function clientAddress(request: FastifyRequest): string {
  const { headers } = request.raw;
  const forwarded = headers['x-forwarded-for'];
  // In the header itself, so that a trusted proxy is still known when the next one adds its port.
  if (typeof forwarded === 'string')
    headers['x-forwarded-for'] = forwarded.split(',').map(withoutPort).join();
  const hops: (string | undefined)[] = request.ips ?? [request.ip];
  const address = hops.findLast((hop) => hop && isIP(hop));
  return address ? normalizeIP(address.replace(/%.*/, '')) : 'unknown';
}
