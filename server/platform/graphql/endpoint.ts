import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import { noop } from 'es-toolkit';
import type { FastifyInstance } from 'fastify';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import type { Context } from '../context.ts';
import { explainFailure } from '../http/failures.ts';
import type { ContextOf } from '../http/request-context.ts';
import type { Logger } from '../log.ts';
import { formatError, toGraphqlError } from './errors.ts';
import { createExecute } from './execute.ts';
import { newDocumentCache, queryReader } from './limits.ts';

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

export async function serveGraphql(
  http: FastifyInstance,
  { schema, contextOf, log }: { schema: GraphQLSchema; contextOf: ContextOf; log: Logger },
): Promise<void> {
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

  http.post('/graphql', {
    // A refusal or an outage here is answered like any other outside Apollo.
    preHandler: async (request) => {
      const { query, variables } = { ...(request.body as { query?: unknown; variables?: unknown }) };
      try {
        if (typeof query === 'string') readQuery(query, variables);
      } catch (error) {
        // Apollo reports a syntax error itself.
        if (!(error instanceof GraphQLError)) throw error;
      }
      await contextOf(request);
    },
    handler: fastifyApolloHandler(apollo, { context: contextOf }),
    errorHandler(failure, request, reply) {
      const error = explainFailure(failure, request.log);
      void reply.code(error.status).send({ errors: [toGraphqlError(error)] });
    },
  });
}
