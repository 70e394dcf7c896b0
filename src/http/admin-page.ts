import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

// By way of dist/, so that the path also holds when tests run this file from src/.
const FOLDER = new URL('../../dist/admin/', import.meta.url);

const ASSET = /^[\w-]+\.(js|css)(\.LEGAL\.txt)?$/;

function typeOf(name: string): string {
  if (name.endsWith('.js')) return 'text/javascript';
  return name.endsWith('.css') ? 'text/css' : 'text/plain';
}

const policyWith = (nonce: string) =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    'img-src data:',
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

/** Every screen's address gets the one page, whose links are relative so that a proxy may serve it under a path. */
async function sendPage(request: FastifyRequest, reply: FastifyReply): Promise<string> {
  const page = await readFile(new URL('index.html', FOLDER), 'utf8');
  const nonce = randomBytes(16).toString('base64');
  const depth = (request.url.split('?')[0] as string).split('/').length - 2;
  void reply
    .header('content-type', 'text/html; charset=utf-8')
    .header('content-security-policy', policyWith(nonce))
    .header('referrer-policy', 'no-referrer');
  return page.replace('{nonce}', nonce).replaceAll('{root}', '../'.repeat(depth));
}

export function adminRoutes(server: FastifyInstance): void {
  server.get('/admin', sendPage);
  server.get('/admin/*', sendPage);
  server.get<{ Params: { name: string } }>('/admin/assets/:name', async (request, reply) => {
    const { name } = request.params;
    const packed = ASSET.test(name) && (await readFile(new URL(`${name}.gz`, FOLDER)).catch(() => undefined));
    if (!packed) return reply.callNotFound();
    // Its name has a hash of its content.
    void reply
      .header('content-type', `${typeOf(name)}; charset=utf-8`)
      .header('cache-control', 'max-age=31536000, immutable')
      .header('vary', 'accept-encoding');
    if (!new Negotiator(request.raw).encoding(['gzip'])) return gunzipSync(packed);
    return reply.header('content-encoding', 'gzip').send(packed);
  });
}
