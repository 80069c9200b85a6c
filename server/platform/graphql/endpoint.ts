import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import { noop } from 'es-toolkit';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Context } from '../context.ts';
import { explainFailure } from '../http/failures.ts';
import type { ContextOf } from '../http/request-context.ts';
import type { Logger } from '../log.ts';
import { formatError, toGraphqlError } from './errors.ts';
import { createExecute } from './execute.ts';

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
  const execute = createExecute();
  const apollo = new ApolloServer<Context>({
    // A gateway is Apollo's way to take an executor of one's own.
    gateway: {
      onSchemaLoadOrUpdate: (load) => (load({ apiSchema: schema, coreSupergraphSdl: '' }), noop),
      load: () =>
        Promise.resolve({
          executor: async ({ document, request: { operationName, variables }, context }) =>
            execute({ schema, document, operationName, variableValues: variables, contextValue: context }),
        }),
      stop: () => Promise.resolve(),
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
    // Authenticates first, so that a failure there is answered like any other outside Apollo.
    preHandler: async (request) => {
      await contextOf(request);
    },
    handler: fastifyApolloHandler(apollo, { context: contextOf }),
    errorHandler(failure, request, reply) {
      const error = explainFailure(failure, request.log);
      void reply.code(error.status).send({ errors: [toGraphqlError(error)] });
    },
  });
}
