import type { GraphQLSchema } from 'graphql';
import { AppError } from '#platform/errors';
import { parseJson } from '#platform/rest/input';
import type { DirectRoute } from '#platform/rest/route';
import { graphqlIn, userOf } from './caller.ts';
import type { Route, RouteRequest } from './contract.ts';

const PARAMETER = /\{(\w+)\}/g;

/** Throws if two of them would answer the same request. `schemaOf` is asked once all plugins have started. */
export function routesOf(plugin: string, routes: Route[], schemaOf: () => GraphQLSchema): DirectRoute[] {
  const taken = new Set<string>();
  return routes.map((route) => {
    const path = route.path.replace(/:(\w+)/g, '{$1}').replace(/\/$/, '');
    const shape = `${route.method} ${path.replace(PARAMETER, '{}')}`;
    if (taken.has(shape)) throw new Error(`host.route: ${route.method} ${route.path} is declared twice`);
    taken.add(shape);
    return {
      method: route.method,
      path: `/api/plugins/${plugin}${path}`,
      name: `${plugin}_${route.method.toLowerCase()}${path.replaceAll('/', '_').replace(PARAMETER, 'by-$1')}`,
      tag: `Plugin: ${plugin}`,
      summary: route.summary ?? `${route.method} ${path || '/'}`,
      public: route.public,
      openApi: openApiOf(route, path),
      handle: handlerOf(route, schemaOf),
    };
  });
}

function handlerOf(route: Route, schemaOf: () => GraphQLSchema): DirectRoute['handle'] {
  return async (ctx, request) => {
    const sent = request.body as Buffer | undefined;
    const input = {
      user: ctx.isSignedIn ? await userOf(ctx) : null,
      params: request.params,
      query: request.query,
      body: sent?.length ? parseJson(sent) : undefined,
      rawBody: sent?.toString() ?? '',
      headers: request.headers,
      graphql: graphqlIn(ctx, schemaOf()),
    } as RouteRequest;
    try {
      const result = await route.handler(input);
      return { status: route.status ?? (result === undefined ? 204 : 200), body: JSON.stringify(result) };
    } catch (cause) {
      // An HTTP library's error has a `statusCode`, and would pass for a refusal that the caller may see.
      throw cause instanceof AppError ? cause : new AppError('INTERNAL', 'internal error', { cause });
    }
  };
}

function openApiOf({ method, status = 200, openApi }: Route, path: string): DirectRoute['openApi'] {
  const content = { 'application/json': { schema: {} } };
  const { parameters = [], responses, ...rest } = openApi ?? {};
  const given = [parameters].flat() as { name?: string; in?: string }[];
  const inPath = Array.from(path.matchAll(PARAMETER), ([, name]) => name)
    .filter((name) => !given.some((each) => each.in === 'path' && each.name === name))
    .map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
  return {
    requestBody: method === 'GET' || method === 'DELETE' ? undefined : { content },
    ...rest,
    parameters: [...inPath, ...given],
    responses: { [status]: { description: 'Success', content }, ...(responses as object | undefined) },
  };
}
