import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { WebsocketHandler } from '@fastify/websocket';
import { attempt, isPlainObject, noop } from 'es-toolkit';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteShorthandOptions } from 'fastify';
import { type DocumentNode, GraphQLError, type GraphQLSchema } from 'graphql';
import type { Context } from '../context.ts';
import { sendAnswer } from '../http/answer.ts';
import { explainFailure } from '../http/failures.ts';
import type { PageHandler } from '../http/pages.ts';
import type { ContextOf } from '../http/request-context.ts';
import { varyOn } from '../http/vary.ts';
import type { Logger } from '../log.ts';
import { formatError, toGraphqlError } from './errors.ts';
import { createExecute } from './execute.ts';
import { answerKeyed } from './keyed-mutations.ts';
import { newDocumentCache, queryReader } from './limits.ts';
import { mutationsIn } from './mutations.ts';

/** A plugin, not Apollo's `formatError`, which has no context and so could not log with the request's ids. */
const errorFormatter: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ errors, response: { body }, contextValue }) {
        if (errors && body.kind === 'single') {
          body.singleResult.errors = errors.map((error) => formatError(error, contextValue.log));
        }
        return Promise.resolve();
      },
    }),
};

interface Endpoint {
  schema: GraphQLSchema;
  contextOf: ContextOf;
  log: Logger;
  wsHandler: WebsocketHandler;
  playground: PageHandler;
}

/** Serves `/graphql`: operations by POST, queries by GET, subscriptions by WebSocket, and the playground to a browser. */
export async function serveGraphql(http: FastifyInstance, endpoint: Endpoint): Promise<void> {
  const { schema, contextOf, log, wsHandler, playground } = endpoint;
  const [execute, readQuery, documents] = [createExecute(), queryReader(schema), newDocumentCache()];
  const apollo = new ApolloServer<Context>({
    // A gateway is Apollo's way to take an executor of one's own.
    gateway: {
      onSchemaLoadOrUpdate: (load) => (load({ apiSchema: schema, coreSupergraphSdl: '' }), noop),
      load: () =>
        Promise.resolve({
          executor: ({ document, request: { operationName, variables }, context }) =>
            execute({ schema, document, operationName, variableValues: variables, contextValue: context }),
        }),
      stop: () => Promise.resolve(),
    },
    documentStore: {
      get: (key) => Promise.resolve(documents.get(key)),
      set: (key, document) => Promise.resolve(void documents.set(key, document)),
      delete: (key) => Promise.resolve(documents.delete(key)),
    },
    logger: log,
    introspection: true,
    // It guards cookies, which a browser sends by itself. A bearer token it does not.
    csrfPrevention: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    // Reached by requests that are refused before they have a query, such as one with an empty body.
    formatError: (error) => ({ ...error, extensions: { code: 'VALIDATION_FAILED' } }),
    plugins: [
      errorFormatter,
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  http.addHook('onClose', () => apollo.stop());

  const answer = fastifyApolloHandler(apollo, { context: contextOf }).bind(http);
  async function run(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    // A refusal or an outage here is answered like any other outside Apollo.
    const { query, variables, operationName } = operationOf(request);
    let document: DocumentNode | undefined;
    try {
      if (typeof query === 'string') document = readQuery(query, variables);
    } catch (error) {
      // Apollo reports a syntax error itself.
      if (!(error instanceof GraphQLError)) throw error;
    }
    const ctx = await contextOf(request);
    reply.header('cache-control', 'no-store');
    const hasKey = request.method === 'POST' && 'idempotency-key' in request.headers;
    const name = typeof operationName === 'string' ? operationName : undefined;
    const mutations = hasKey && document ? mutationsIn(schema, document, name) : [];
    if (mutations.length === 0) return answer(request, reply);

    const keyed = await answerKeyed(ctx, request, mutations, async (inner) => {
      const handler = fastifyApolloHandler(apollo, { context: () => Promise.resolve(inner) });
      // It sets the status and the headers, and returns the body unsent.
      const body = (await handler.call(http, request, reply)) as string;
      const headers = { 'content-type': reply.getHeader('content-type') as string };
      return { status: reply.statusCode, headers, body };
    });
    return sendAnswer(reply, keyed);
  }

  const errorHandler: RouteShorthandOptions['errorHandler'] = (failure, request, reply) => {
    const error = explainFailure(failure, request.log);
    void reply.code(error.status).send({ errors: [toGraphqlError(error)] });
  };
  http.post('/graphql', { errorHandler }, run);
  http.route({
    method: 'GET',
    url: '/graphql',
    errorHandler,
    wsHandler,
    handler: (request, reply) => (wantsPage(request) ? playground : run)(request, varyOn(reply, 'Accept')),
  });
}

function operationOf({ method, body, query: parameters }: FastifyRequest): {
  query?: unknown;
  variables?: unknown;
  operationName?: unknown;
} {
  if (method === 'POST') return isPlainObject(body) ? body : {};
  const { query, variables } = parameters as Record<string, unknown>;
  // Apollo reports variables that are not JSON.
  return { query, variables: attempt((): unknown => JSON.parse(String(variables)))[1] };
}

/** A browser names HTML. curl names no type, and means the playground only when it sends no query. */
function wantsPage({ headers: { accept = '' }, query }: FastifyRequest): boolean {
  const [html, json] = [accept.indexOf('text/html'), accept.indexOf('json')];
  if (html >= 0) return json < 0 || html < json;
  return json < 0 && !Object.hasOwn(query as object, 'query');
}
