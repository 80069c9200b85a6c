import { isPlainObject } from 'es-toolkit';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { versionIn } from '../edits/version.ts';
import { ensure, invalid, unauthenticated } from '../errors.ts';
import type { ContextOf } from '../http/request-context.ts';
import { serveByteRoutes } from './byte-handler.ts';
import { type ByteRoute, carriesBytes } from './byte-route.ts';
import { createExecutor, type Execute } from './executor.ts';
import { inputReader, urlOf } from './input.ts';
import { type DirectRoute, type Route, type RouteRequest, successStatusOf } from './route.ts';
import { type ReadPage, sendLongList, sendWholeList } from './whole-list.ts';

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
        'openApi' in route ? directHandler(route, contextOf) : standardHandler(route, contextOf, execute);
      scope.route({ method: route.method, url: urlOf(route), handler });
    }
    done();
  });
}

function directHandler(route: DirectRoute, contextOf: ContextOf): RouteHandlerMethod {
  return async (request, reply) => {
    const ctx = await contextOf(request);
    ensure(route.public === true || ctx.isSignedIn, unauthenticated);
    return route.handle(ctx, request, reply.header('cache-control', 'no-store'));
  };
}

function standardHandler(route: Route, contextOf: ContextOf, execute: Execute): RouteHandlerMethod {
  const readQuery = route.query && inputReader(route.query);
  const readBody = route.body && inputReader(route.body);
  return async (request, reply) => {
    const ctx = await contextOf(request);
    ensure(route.public === true || ctx.isSignedIn, unauthenticated);
    const input: RouteRequest<string, unknown, unknown> = {
      params: request.params as Record<string, string>,
      query: readQuery?.(request.query as Record<string, unknown>),
      body: readBody?.(parseJsonObject(request.body as Buffer | undefined)),
      ifVersion: versionIn(request.headers['if-match']),
    };
    const variables = route.variables?.(input) ?? {};
    const data = await execute(ctx, route.operation, variables);
    reply.code(successStatusOf(route)).header('cache-control', 'no-store');
    const setVersion = (body: unknown): void => {
      if (route.versioned && body) reply.header('etag', `"${(body as { version: number }).version}"`);
    };

    const { wholeList } = route;
    // A list that does not fit one page is read again from its start, as its pages must agree with each other.
    if (wholeList?.pageInfo(data).hasNextPage) {
      const readPage: ReadPage = async (snapshot, after) => {
        const page = await execute(snapshot, route.operation, { ...variables, after });
        const { hasNextPage, endCursor } = wholeList.pageInfo(page);
        return { body: route.reply?.(page, input) ?? {}, next: (hasNextPage && endCursor) || undefined };
      };
      return sendWholeList(reply, { ctx, list: wholeList.name, readPage, onHead: setVersion });
    }

    const body = route.reply?.(data, input);
    setVersion(body);
    const [payload] = Object.values(data as Record<string, { changeId?: string | null } | null>);
    if (payload?.changeId) reply.header('x-change-id', payload.changeId);
    return route.longList ? sendLongList(reply, body as object, route.longList) : reply.send(body);
  };
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export function parseJson(body: Buffer | undefined): unknown {
  try {
    return JSON.parse(utf8.decode(body));
  } catch {
    throw invalid({ body: 'invalid JSON' });
  }
}

function parseJsonObject(body: Buffer | undefined): Record<string, unknown> {
  const value = parseJson(body);
  if (!isPlainObject(value)) throw invalid({ body: 'must be a JSON object' });
  return value;
}
