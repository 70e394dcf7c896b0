import { readFile } from 'node:fs/promises';
import type { FastifyReply } from 'fastify';

// By way of dist/, so that the path also holds when tests run this file from src/.
const DIST = new URL('../../dist/', import.meta.url);

const TYPES: Record<string, string> = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

/** A page asks no other host for anything. Each adds where its styles may come from. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  'img-src data:',
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const builtFile = (path: string) => readFile(new URL(path, DIST));

export const typedAs = (reply: FastifyReply, name: string) =>
  reply.header('content-type', `${TYPES[name.split('.').at(-1) as string] ?? 'text/plain'}; charset=utf-8`);

/** Gives a page's HTML, and sets the headers that go with it. */
export async function builtPage(reply: FastifyReply, folder: string, styles: string[]): Promise<string> {
  const page = await builtFile(`${folder}/index.html`);
  void typedAs(reply, 'index.html')
    .header('content-security-policy', [...POLICY, ...styles].join('; '))
    .header('referrer-policy', 'no-referrer');
  return page.toString();
}
