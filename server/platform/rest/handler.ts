import { attempt, isPlainObject, once } from 'es-toolkit';
import type { FastifyInstance, FastifyRequest, RouteHandlerMethod } from 'fastify';
import { type GraphQLSchema, parse } from 'graphql';
import { ensureAdmitted } from '../admission.ts';
import type { Context } from '../context.ts';
import { versionIn } from '../edits/version.ts';
import { ensure, invalid, unauthenticated } from '../errors.ts';
import { ensureAdmittedTo, honourKeys, mutationsIn } from '../graphql/mutations.ts';
import { type Answer, sendAnswer } from '../http/answer.ts';
import type { ContextOf } from '../http/request-context.ts';
import { type KeyedRequest, keyedRequest, keyOf } from '../idempotency/keyed-request.ts';
import { claimAndRunOnce, runOnce } from '../idempotency/run-once.ts';
import { serveByteRoutes } from './byte-handler.ts';
import { type ByteRoute, carriesBytes } from './byte-route.ts';
import { createExecutor, type Execute } from './executor.ts';
import { inputReader, parseJson, urlOf } from './input.ts';
import { type DirectRoute, type Route, type RouteRequest, successStatusOf } from './route.ts';
import { longListBody, type ReadPage, sendWholeList } from './whole-list.ts';

type Input = RouteRequest<string, unknown, unknown>;

export async function serveRoutes(
  http: FastifyInstance,
  {
    schema,
    routes,
    contextOf,
  }: { schema: GraphQLSchema; routes: (Route | ByteRoute | DirectRoute)[]; contextOf: ContextOf },
): Promise<void> {
  const execute = createExecutor(schema);
  await serveByteRoutes(http, routes.filter(carriesBytes), contextOf, execute);
  await http.register((scope, _, done) => {
    // A body is JSON whatever its content type says, as with plain `curl -d`, and is parsed after the token.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
    for (const route of routes) {
      if (carriesBytes(route)) continue;
      const handler =
        'openApi' in route
          ? directHandler(route, contextOf)
          : standardHandler(route, schema, contextOf, execute);
      scope.route({ method: route.method, url: urlOf(route), handler });
    }
    done();
  });
}

function directHandler(route: DirectRoute, contextOf: ContextOf): RouteHandlerMethod {
  return async (request, reply) => {
    const ctx = await contextOf(request);
    if (!route.public || ctx.isSignedIn) ensureAdmitted(ctx, { writing: route.method !== 'GET' });
    reply.header('cache-control', 'no-store');
    const key = keyOf(request);
    const answer = (): Promise<Answer> => route.handle(ctx, request);
    if (key === undefined) return sendAnswer(reply, await answer());
    return sendAnswer(reply, await claimAndRunOnce(ctx, keyedJson(ctx, key, request), answer));
  };
}

function standardHandler(
  route: Route,
  schema: GraphQLSchema,
  contextOf: ContextOf,
  execute: Execute,
): RouteHandlerMethod {
  const readQuery = route.query && inputReader(route.query);
  const readBody = route.body && inputReader(route.body);
  const mutations = once(() => mutationsIn(schema, parse(route.operation.toString())));
  return async (request, reply) => {
    const ctx = await contextOf(request);
    ensure(route.public === true || ctx.isSignedIn, unauthenticated);
    const key = keyOf(request);
    const sent = request.body as Buffer | undefined;
    const input: Input = {
      params: request.params as Record<string, string>,
      query: readQuery?.(request.query as Record<string, unknown>),
      body: readBody?.(route.isBodyOptional && !sent?.length ? {} : parseJsonObject(sent)),
      ifVersion: versionIn(request.headers['if-match']),
    };
    const variables = route.variables?.(input) ?? {};
    if (key !== undefined && honourKeys(mutations())) {
      ensureAdmittedTo(ctx, mutations());
      const answer = await runOnce(ctx, keyedJson(ctx, key, request), async (inner) =>
        answerOf(route, input, await execute(inner, route.operation, variables)),
      );
      return sendAnswer(reply, answer);
    }

    const data = await execute(ctx, route.operation, variables);
    const { wholeList } = route;
    if (!wholeList?.pageInfo(data).hasNextPage) return sendAnswer(reply, answerOf(route, input, data));

    // A list that does not fit one page is read again from its start, as its pages must agree with each other.
    const readPage: ReadPage = async (snapshot, after) => {
      const page = await execute(snapshot, route.operation, { ...variables, after });
      const { hasNextPage, endCursor } = wholeList.pageInfo(page);
      return { body: route.reply?.(page, input) ?? {}, next: (hasNextPage && endCursor) || undefined };
    };
    function onHead(head: object): void {
      if (route.versioned) reply.header('etag', etagOf(head));
    }
    reply.code(successStatusOf(route)).header('cache-control', 'no-store');
    return sendWholeList(reply, { ctx, list: wholeList.name, readPage, onHead });
  };
}

const etagOf = (body: unknown): string => `"${(body as { version: number }).version}"`;

function answerOf(route: Route, input: Input, data: unknown): Answer {
  const body = route.reply?.(data, input);
  const [payload] = Object.values(data as Record<string, { changeId?: string | null } | null>);
  return {
    status: successStatusOf(route),
    headers: {
      etag: route.versioned && body ? etagOf(body) : undefined,
      'x-change-id': payload?.changeId ?? undefined,
    },
    body: route.longList ? longListBody(body as object, route.longList) : JSON.stringify(body),
  };
}

/** A route that takes no body lets any through, so this one need not be JSON. */
function keyedJson(ctx: Context, key: string, request: FastifyRequest): KeyedRequest {
  const sent = request.body as Buffer | undefined;
  const [isNotJson, json] = attempt(() => parseJson(sent));
  return keyedRequest(ctx, key, request, isNotJson ? (sent?.toString('base64') ?? '') : { json });
}

function parseJsonObject(body: Buffer | undefined): Record<string, unknown> {
  const value = parseJson(body);
  if (!isPlainObject(value)) throw invalid({ body: 'must be a JSON object' });
  return value;
}
