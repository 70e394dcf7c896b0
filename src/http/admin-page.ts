import { randomBytes } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import { builtFile, builtPage, typedAs } from './built-pages.js';

const ASSET = /^[\w-]+\.(js|css)(\.LEGAL\.txt)?$/;

/** Every screen's address gets the one page, whose links are relative so that a proxy may serve it under a path. */
async function sendPage(request: FastifyRequest, reply: FastifyReply): Promise<string> {
  const nonce = randomBytes(16).toString('base64');
  const depth = (request.url.split('?')[0] as string).split('/').length - 2;
  const page = await builtPage(reply, 'admin', [`style-src 'self' 'nonce-${nonce}'`]);
  return page.replace('{nonce}', nonce).replaceAll('{root}', '../'.repeat(depth));
}

export function adminRoutes(server: FastifyInstance): void {
  server.get('/admin', sendPage);
  server.get('/admin/*', sendPage);
  server.get<{ Params: { name: string } }>('/admin/assets/:name', async (request, reply) => {
    const { name } = request.params;
    const packed = ASSET.test(name) && (await builtFile(`admin/${name}.gz`).catch(() => undefined));
    if (!packed) return reply.callNotFound();
    // Its name has a hash of its content.
    void typedAs(reply, name)
      .header('cache-control', 'max-age=31536000, immutable')
      .header('vary', 'accept-encoding');
    if (!new Negotiator(request.raw).encoding(['gzip'])) return gunzipSync(packed);
    return reply.header('content-encoding', 'gzip').send(packed);
  });
}
