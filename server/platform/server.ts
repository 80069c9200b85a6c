import websocket from '@fastify/websocket';
import { once } from 'es-toolkit';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { basePathOf } from './config/settings.ts';
import type { Authenticate, Runtime } from './context.ts';
import type { Database } from './database/database.ts';
import { sql } from './database/sql.ts';
import { serveGraphql } from './graphql/endpoint.ts';
import { socketHandler } from './graphql/socket.ts';
import { compressReplies } from './http/compression.ts';
import { MAX_BODY_BYTES, refuseUnreadable, sendFailure } from './http/failures.ts';
import { servePages, toolPage } from './http/pages.ts';
import { carriesSecret, requestContexts } from './http/request-context.ts';
import { secure } from './http/security.ts';
import { dropIdleClients, headerLimits, REQUEST_TIMEOUT_MS } from './http/slow-clients.ts';
import { requestIdOf, traceRequest } from './http/tracing.ts';
import type { ByteRoute } from './rest/byte-route.ts';
import { serveRoutes } from './rest/handler.ts';
import { openApiDocument } from './rest/openapi.ts';
import type { DirectRoute, Route } from './rest/route.ts';

export interface Api {
  schema: GraphQLSchema;
  routes: (Route | ByteRoute | DirectRoute)[];
  authenticate: Authenticate;
}

export async function createHttpServer(runtime: Runtime, api: Api, db: Database): Promise<FastifyInstance> {
  const { settings } = runtime;
  // As pino's own type, it would become part of the server's.
  const log: FastifyBaseLogger = runtime.log;
  const basePath = basePathOf(settings);
  const http = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: requestIdOf,
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    http: headerLimits(settings.HTTP_IDLE_TIMEOUT),
    trustProxy: settings.TRUST_PROXY,
    // A request that arrives on an open connection during shutdown is still answered.
    return503OnClosing: false,
    rewriteUrl: ({ url = '/' }) => withoutBasePath(url, basePath),
    clientErrorHandler: refuseUnreadable,
    // These are refused before any hook runs.
    frameworkErrors(failure, request, reply) {
      traceRequest(request, reply);
      sendFailure(failure, request, reply);
    },
  });
  http.setErrorHandler(sendFailure);
  http.addHook('onRequest', (request, reply, done) => {
    traceRequest(request, reply);
    done();
  });
  releaseConnectionsOnClose(http);
  dropIdleClients(http, settings.HTTP_IDLE_TIMEOUT);
  await secure(http, settings);
  await compressReplies(http, carriesSecret);
  if (settings.METRICS_TOKEN)
    (await import('./http/metrics.ts')).serveMetrics(http, settings.METRICS_TOKEN, db);

  http.get('/healthz', async (_, reply) => {
    const ok = await runtime.db.rows(sql`select`).then(
      () => true,
      () => false,
    );
    return reply.code(ok ? 200 : 503).send({ ok });
  });

  const contextOf = requestContexts(runtime, api.authenticate);
  // Made when it is first asked for, as it is slow to make and most processes never need it.
  const openApi = once(() => openApiDocument(api.routes, basePath));
  http.get('/api/openapi.json', () => openApi());
  await serveRoutes(http, { schema: api.schema, routes: api.routes, contextOf });
  await http.register(websocket, { options: { maxPayload: MAX_BODY_BYTES } });
  const wsHandler = socketHandler(runtime, api.schema, api.authenticate);
  const playground = toolPage('playground.html', basePath);
  await serveGraphql(http, { schema: api.schema, contextOf, log: runtime.log, wsHandler, playground });
  await servePages(http, basePath);
  return http;
}

/** A connection that is busy when the server starts to close would be kept alive, and hold up the shutdown. */
function releaseConnectionsOnClose(http: FastifyInstance): void {
  let isClosing = false;
  http.addHook('preClose', (done) => {
    isClosing = true;
    done();
  });
  http.addHook('onSend', (_request, reply, _payload, done) => {
    if (isClosing) reply.header('connection', 'close');
    done();
  });
}

/** A proxy may strip the sub-path or pass it on; both work. */
function withoutBasePath(url: string, basePath: string): string {
  const rest = url.slice(basePath.length);
  if (!url.startsWith(basePath) || !/^(\/|\?|$)/.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}
