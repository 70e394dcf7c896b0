import type { FastifyInstance, FastifyReply } from 'fastify';
import { builtFile, builtPage, typedAs } from './built-pages.js';

// GraphiQL's editors set styles inline, and its fonts are data URLs.
const STYLES = ["style-src 'self' 'unsafe-inline'", 'font-src data:'];

export const sendPlayground = (reply: FastifyReply) => builtPage(reply, 'playground', STYLES);

export function playgroundRoutes(server: FastifyInstance): void {
  server.get('/', (_, reply) => sendPlayground(reply));
  for (const path of ['playground/main.js', 'playground/main.css']) {
    server.get(`/${path}`, async (_, reply) => {
      const content = await builtFile(path);
      return typedAs(reply, path).header('cache-control', 'max-age=3600').send(content);
    });
  }
}
