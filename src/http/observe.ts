import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { type Caller, requireAccess } from '../caller.js';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

/** Logs and counts each request. Only route patterns and codes are used, never text that a client chose. */
export function observeRequests(server: FastifyInstance, log: Logger) {
  const registry = new Registry();
  const registers = [registry];
  const requests = new Counter({
    name: 'stockroom_requests_total',
    help: 'HTTP requests.',
    labelNames: ['route', 'status'],
    registers,
  });
  const errors = new Counter({
    name: 'stockroom_errors_total',
    help: 'Requests with an error, by code.',
    labelNames: ['code'],
    registers,
  });
  const latency = new Histogram({
    name: 'stockroom_request_duration_seconds',
    help: 'Time to answer.',
    labelNames: ['route'],
    buckets: SECONDS,
    registers,
  });
  const memory = new Gauge({ name: 'process_resident_memory_bytes', help: 'Resident memory.', registers });

  server.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const route = request.routeOptions.url ?? 'unmatched';
    const codes = request.errorCodes && [...new Set(request.errorCodes)];
    requests.inc({ route, status });
    latency.observe({ route }, elapsedTime / 1000);
    for (const code of codes ?? []) errors.inc({ code });
    const ms = Math.round(elapsedTime * 10) / 10;
    log.info(
      {
        requestId: request.id,
        method: request.method,
        route,
        status,
        ms,
        caller: (request.caller as Caller | undefined)?.kind,
        codes,
      },
      'request',
    );
    done();
  });

  return function metricsRoute(scope: FastifyInstance): void {
    scope.get('/metrics', (request, reply) => {
      requireAccess(request.caller, 'admin');
      memory.set(process.memoryUsage.rss());
      void reply.header('content-type', registry.contentType);
      return registry.metrics();
    });
  };
}
