import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { Counter, Gauge, Histogram, type Registry } from 'prom-client';
import { type Caller, requireAccess } from '../caller.js';
import { actorOf } from '../features/records/actor.js';
import { droppedLogLines } from './logger.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** For the log. Take it from the parsed document, where it can only be letters, digits and underscores. */
    operationName: string | undefined;
  }
}

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];
const MAX_NAME_LENGTH = 200;

function loggedActor(caller: Caller) {
  const { kind, id } = actorOf(caller);
  return id === null ? { kind } : { kind, id };
}

/** Logs and counts each request. Of all the text that a client chose, only the operation's name is logged. */
export function observeRequests(server: FastifyInstance, log: Logger, registry: Registry) {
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
  const dropped = new Counter({
    name: 'stockroom_log_lines_dropped_total',
    help: 'Log lines that standard output did not take.',
    registers,
  });

  server.decorateRequest('operationName');
  server.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const route = request.routeOptions.url ?? 'unmatched';
    const codes = request.errorCodes && [...new Set(request.errorCodes)];
    requests.inc({ route, status });
    latency.observe({ route }, elapsedTime / 1000);
    for (const code of codes ?? []) errors.inc({ code });
    const ms = Math.round(elapsedTime * 10) / 10;
    const caller = request.caller as Caller | undefined;
    log.info(
      {
        requestId: request.id,
        method: request.method,
        route,
        status,
        ms,
        operation: request.operationName?.slice(0, MAX_NAME_LENGTH),
        caller: caller?.kind,
        actor: caller && loggedActor(caller),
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
      dropped.reset();
      dropped.inc(droppedLogLines());
      void reply.header('content-type', registry.contentType);
      return registry.metrics();
    });
  };
}
