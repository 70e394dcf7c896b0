import type { FastifyInstance } from 'fastify';
import type { Store } from '../db/store.js';

export function healthRoutes(server: FastifyInstance, db: Store): void {
  server.get('/health', () => ({ status: 'ok' }));
  server.get('/ready', async () => {
    await db.checkReady();
    return { status: 'ok' };
  });
}
