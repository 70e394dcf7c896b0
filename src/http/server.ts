import { randomUUID } from 'node:crypto';
import cors from '@fastify/cors';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import { CodedError } from '../errors.js';
import type { Runtime } from '../graphql/context.js';
import type { Executor } from '../graphql/execution/executor.js';
import { adminRoutes } from './admin-page.js';
import { identifyCallers } from './callers.js';
import { downloadRoute } from './download-route.js';
import { graphqlRoute } from './graphql-route.js';
import { healthRoutes } from './health-routes.js';
import { importRoutes } from './import-routes.js';
import { observeRequests } from './observe.js';
import { playgroundRoutes } from './playground.js';
import { errorSender } from './send-error.js';
import { SocketAwareRequest, subscriptionRoute } from './subscriptions/route.js';

// Long enough to upload the largest import on a slow line.
const REQUEST_TIMEOUT_MS = 30 * 60 * 1000;
// 255 bytes of file name, each percent-encoded.
const MAX_PARAMETER_LENGTH = 3 * 255;

export async function createServer(
  runtime: Runtime,
  executor: Executor,
  log: Logger,
  metrics: Registry,
): Promise<FastifyInstance> {
  const { trustProxy, corsOrigins } = runtime.settings;
  const sendError = errorSender(log);
  const server = Fastify({
    genReqId: () => randomUUID(),
    trustProxy: trustProxy.length > 0 && trustProxy,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: MAX_PARAMETER_LENGTH },
    frameworkErrors: sendError,
    http: { IncomingMessage: SocketAwareRequest },
    return503OnClosing: false,
  });
  server.decorateRequest('caller');
  server.decorateRequest('errorCodes');
  server.decorateRequest('retryAfter');
  server.decorateRequest('batchSize');
  server.setErrorHandler(sendError);
  server.setNotFoundHandler((request, reply) =>
    sendError(new CodedError('NOT_FOUND', 'There is no such route.', { detail: [] }), request, reply),
  );

  // Routes read their own bodies, because the limit depends on the caller.
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])
    server.addHttpMethod(method, { hasBody: false, overrideExisting: true });

  let closing = false;
  server.addHook('preClose', (done) => {
    closing = true;
    done();
  });
  server.addHook('onRequest', (request, reply, done) => {
    void reply
      .header('x-request-id', request.id)
      .header('cache-control', 'no-store')
      .header('x-content-type-options', 'nosniff');
    done();
  });
  // A kept-alive connection that was busy when closing began would otherwise hold the process open.
  server.addHook('onResponse', (_request, _reply, done) => {
    if (closing) setImmediate(() => server.server.closeIdleConnections());
    done();
  });
  const metricsRoute = observeRequests(server, log, metrics);
  if (corsOrigins.length > 0)
    await server.register(cors, {
      origin: corsOrigins,
      exposedHeaders: ['x-request-id', 'retry-after'],
      maxAge: 600,
    });

  healthRoutes(server, runtime.db);
  await server.register(async (scope) => {
    const callers = await identifyCallers(scope, runtime);
    graphqlRoute(scope, runtime, executor, callers, log);
    await subscriptionRoute(scope, { runtime, executor, identify: callers.identify, log });
    downloadRoute(scope, runtime);
    importRoutes(scope, runtime);
    playgroundRoutes(scope);
    adminRoutes(scope);
    metricsRoute(scope);
  });
  return server;
}
