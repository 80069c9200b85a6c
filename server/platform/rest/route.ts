import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { Context } from '../context.ts';
import type { Answer } from '../http/answer.ts';

/** A GraphQL operation as text, typed by graphql-codegen. */
export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

type PathParams<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | PathParams<Rest>
  : never;

export interface RouteRequest<Path extends string, Query, Body> {
  params: Record<PathParams<Path>, string>;
  query: Query;
  body: Body;
  /** From the `If-Match` header. */
  ifVersion: number | undefined;
}

/**
 * A REST route, as a translation to and from one GraphQL operation.
 * `query` and `body` have camelCase keys, like the services' schemas; on the wire they are snake_case.
 */
interface RouteDeclaration<Path extends string, Query, Body, Data, Variables, Reply> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: Path;
  /** The OpenAPI operation id, which generated clients name their methods after. */
  name: string;
  tag: string;
  summary: string;
  /** Open to people who are not signed in. */
  public?: boolean;
  /** 200 by default, or 204 when there is no `response`. */
  status?: 200 | 201;
  /** Sends the reply's `version` as its ETag. A PATCH or DELETE must then pass `ifVersion` on. */
  versioned?: boolean;
  query?: z.ZodObject & z.ZodType<Query>;
  body?: z.ZodObject & z.ZodType<Body>;
  /** No body at all then stands for `{}`. */
  isBodyOptional?: boolean;
  /** A request body, as sent. */
  example?: object;
  response?: z.ZodType<Reply>;
  operation: Operation<Data, Variables>;
  variables?(request: RouteRequest<Path, Query, Body>): NoInfer<Variables>;
  reply?(data: Data, request: RouteRequest<Path, Query, Body>): NoInfer<Reply>;
  /** The field of the reply whose list may be too large to write out as one string. */
  longList?: string;
  /** For a reply that holds all of a list, of which the operation gives the page `after` a cursor. */
  wholeList?: {
    /** The reply's field. */
    name: string;
    pageInfo(data: Data): { hasNextPage: boolean; endCursor: string | null };
  };
}

export type Route = RouteDeclaration<string, unknown, unknown, unknown, unknown, unknown>;

/** A route that wraps no operation. It gets the body as bytes and checks its own input. A read-only token may only GET. */
export interface DirectRoute extends Pick<Route, 'method' | 'path' | 'name' | 'tag' | 'summary' | 'public'> {
  /** The rest of its OpenAPI operation. The usual failures are added to `responses`. */
  openApi: { responses: object; [field: string]: unknown };
  handle(ctx: Context, request: FastifyRequest): Promise<Answer>;
}

/** Checks a declaration's parts against each other. */
export function route<Path extends string, Query, Body, Data, Variables, Reply>(
  declaration: RouteDeclaration<Path, Query, Body, Data, Variables, Reply>,
): Route {
  return declaration as Route;
}

export const successStatusOf = ({ status, response }: Route): number => status ?? (response ? 200 : 204);

/** GraphQL spells enum values in upper case, and REST in lower case. */
export const toRestEnum = <T extends string>(value: T): Lowercase<T> => value.toLowerCase() as Lowercase<T>;

export function toGraphqlEnum<T extends string>(value: T): Uppercase<T>;
export function toGraphqlEnum<T extends string>(value: T | null | undefined): Uppercase<T> | undefined;
export function toGraphqlEnum<T extends string>(value: T | null | undefined): Uppercase<T> | undefined {
  return value?.toUpperCase() as Uppercase<T> | undefined;
}
