import { noop } from 'es-toolkit';
import type { FastifyRequest } from 'fastify';
import {
  createSourceEventStream,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  OperationTypeNode,
  validate,
} from 'graphql';
import { CloseCode, type Context as Connection, type SubscribePayload } from 'graphql-ws';
import { type Extra, makeHandler } from 'graphql-ws/use/@fastify/websocket';
import { type Authenticate, Context, type Runtime } from '../context.ts';
import { topics } from '../database/signals.ts';
import { AppError, ensure, toPublicError, unauthenticated } from '../errors.ts';
import { Quota } from '../quota.ts';
import { formatError, toGraphqlError } from './errors.ts';
import { createExecute } from './execute.ts';
import { queryReader, type ReadQuery } from './limits.ts';

/** A token's expiry sends no signal. */
const TOKEN_CHECK_MS = 60_000;
const TRY_AGAIN_LATER = 1013;
const MAX_SOCKETS = 50;
const MAX_SUBSCRIPTIONS = 200;
const MAX_UNREAD_BYTES = 4 * 1024 * 1024;

type Socket = Connection<Record<string, unknown> | undefined, Extra>;
type Results = AsyncGenerator<ExecutionResult, void>;

/** Serves subscriptions by graphql-ws. The token is checked when the socket opens, for each event, and at a sign-out. */
export function socketHandler(
  runtime: Runtime,
  schema: GraphQLSchema,
  authenticate: Authenticate,
): ReturnType<typeof makeHandler> {
  const execute = createExecute();
  const readQuery = queryReader(schema);
  const [sockets, subscriptions] = [new Quota(MAX_SOCKETS), new Quota(MAX_SUBSCRIPTIONS)];

  async function contextOf({ connectionParams = {}, extra }: Socket, ended?: AbortSignal): Promise<Context> {
    const ctx = new Context(runtime, { log: logOf(extra.request), ended });
    const header = connectionParams.authorization ?? connectionParams.Authorization;
    return ctx.actingAs(await authenticate(ctx, typeof header === 'string' ? header : undefined));
  }

  async function closeAtSignOut(socket: Socket, userId: string, closed: AbortSignal): Promise<void> {
    for await (const _ of runtime.signals.watch(topics.credentials(userId), closed, TOKEN_CHECK_MS)) {
      // An outage signs nobody out.
      const ctx = await contextOf(socket).catch(noop);
      if (ctx?.isSignedIn === false) socket.extra.socket.close(CloseCode.Forbidden, 'Forbidden');
    }
  }

  /** Not graphql's own `subscribe`, which would resolve every event with one context and its stale loaders. */
  async function* resultsOf(args: ExecutionArgs, ended: AbortSignal): Results {
    const socket = args.contextValue as Socket;
    const contextValue = await contextOf(socket, ended);
    ensure(
      subscriptions.take(contextValue.actor.id, ended),
      () => new AppError('RATE_LIMITED', `at most ${MAX_SUBSCRIPTIONS} subscriptions can be open at once`),
    );
    const events = await createSourceEventStream({ ...args, contextValue });
    if (!(Symbol.asyncIterator in events)) throw events.errors?.[0] ?? unauthenticated();
    for await (const rootValue of events) {
      const ctx = await contextOf(socket);
      ensure(ctx.isSignedIn, unauthenticated);
      yield await execute({ ...args, rootValue, contextValue: ctx });
    }
  }

  const handler = makeHandler({
    async onConnect(socket) {
      try {
        const ctx = await contextOf(socket);
        if (!ctx.isSignedIn) return false;
        const closed = closingOf(socket);
        ensure(
          sockets.take(ctx.actor.id, closed),
          () => new AppError('RATE_LIMITED', `at most ${MAX_SOCKETS} sockets can be open at once`),
        );
        void closeAtSignOut(socket, ctx.actor.id, closed);
        return true;
      } catch (error) {
        socket.extra.socket.close(TRY_AGAIN_LATER, toPublicError(error, socket.extra.request.log).message);
        return false;
      }
    },
    onSubscribe: (socket, _id, payload) => argumentsOf(schema, readQuery, payload, socket),
    subscribe: (args) => abortable((ended) => resultsOf(args, ended)),
    onNext: (socket, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors && report(socket, errors, formatError),
    }),
    onError: (socket, _id, _payload, errors) => report(socket, errors, formatFailure),
  });

  return function (socket, request) {
    // A stream waits for its last event to be sent, but nothing else holds back the answers to what a client sends.
    function dropIfUnread(): void {
      if (socket.bufferedAmount > MAX_UNREAD_BYTES) socket.terminate();
    }
    socket.on('message', dropIfUnread).on('ping', dropIfUnread);
    return handler.call(this, socket, request);
  };
}

function closingOf({ extra: { socket } }: Socket): AbortSignal {
  const closed = new AbortController();
  if (socket.readyState === socket.OPEN) socket.once('close', () => closed.abort());
  else closed.abort();
  return closed.signal;
}

/** An outage closes the socket, as a client then resumes by itself. After an error it would give up. */
function report(
  { extra }: Socket,
  errors: readonly GraphQLError[],
  format: typeof formatError,
): GraphQLFormattedError[] {
  const formatted = errors.map((error) => format(error, logOf(extra.request)));
  const outage = formatted.find(({ extensions }) => extensions?.code === 'UNAVAILABLE');
  if (outage) extra.socket.close(TRY_AGAIN_LATER, outage.message);
  return formatted;
}

/** For what ends a stream, which graphql-ws hands over wrapped and with no path. */
function formatFailure(error: GraphQLError, log: Runtime['log']): GraphQLFormattedError {
  const cause = error.originalError ?? error;
  return cause instanceof GraphQLError ? formatError(cause, log) : toGraphqlError(toPublicError(cause, log));
}

const logOf = (request: FastifyRequest): Runtime['log'] => request.log as Runtime['log'];

const validated = new WeakSet<DocumentNode>();

function argumentsOf(
  schema: GraphQLSchema,
  readQuery: ReadQuery,
  payload: SubscribePayload,
  socket: Socket,
): ExecutionArgs | readonly GraphQLError[] {
  try {
    // Everyone with the app open sends the same text, and so shares one compiled operation.
    const document = readQuery(payload.query, payload.variables);
    const errors = validated.has(document) ? [] : validate(schema, document);
    if (errors.length > 0) return errors;
    validated.add(document);
    if (getOperationAST(document, payload.operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      return [new GraphQLError('Only subscriptions are served here. Send queries and mutations by POST.')];
    }
    return {
      schema,
      document,
      operationName: payload.operationName,
      variableValues: payload.variables,
      contextValue: socket,
    };
  } catch (error) {
    return [new GraphQLError('The query cannot be read.', { originalError: error as Error })];
  }
}

/** A generator that is waiting cannot be returned from, so `return` first aborts what it waits for. */
function abortable(start: (ended: AbortSignal) => Results): Results {
  const controller = new AbortController();
  const results = (async function* (): Results {
    try {
      yield* start(controller.signal);
    } finally {
      controller.abort();
    }
  })();
  const finish = results.return.bind(results);
  results.return = (value) => {
    controller.abort();
    return finish(value);
  };
  return results;
}
