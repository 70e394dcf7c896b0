import { readFile } from 'node:fs/promises';
import type { FastifyInstance, FastifyReply } from 'fastify';

// By way of dist/, so that the path also holds when tests run this file from src/.
const FOLDER = new URL('../../dist/playground/', import.meta.url);

const ASSETS = { 'main.js': 'text/javascript', 'main.css': 'text/css' };

// GraphiQL's editors set styles inline, and its fonts are data URLs.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  'font-src data:',
  'img-src data:',
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

async function sendFile(reply: FastifyReply, name: string, type: string): Promise<Buffer> {
  const content = await readFile(new URL(name, FOLDER));
  void reply.header('content-type', `${type}; charset=utf-8`);
  return content;
}

export function sendPlayground(reply: FastifyReply): Promise<Buffer> {
  void reply.header('content-security-policy', POLICY).header('referrer-policy', 'no-referrer');
  return sendFile(reply, 'index.html', 'text/html');
}

export function playgroundRoutes(server: FastifyInstance): void {
  server.get('/', (_, reply) => sendPlayground(reply));
  for (const [name, type] of Object.entries(ASSETS)) {
    server.get(`/playground/${name}`, (_, reply) =>
      sendFile(reply.header('cache-control', 'max-age=3600'), name, type),
    );
  }
}
