import type { z } from 'zod';
import type { Context } from '../context.ts';
import type { Download } from './download.ts';
import type { Operation, Route, RouteRequest } from './route.ts';
import type { Upload } from './upload.ts';

/** Runs an operation as the caller. */
type Run = <Data, Variables>(operation: Operation<Data, Variables>, variables: Variables) => Promise<Data>;

export interface ByteRequest<Path extends string, Query> extends Pick<
  RouteRequest<Path, Query, never>,
  'params' | 'query'
> {
  ctx: Context;
  run: Run;
}

interface Heading<Path extends string, Query> extends Pick<Route, 'name' | 'tag' | 'summary' | 'public'> {
  path: Path;
  query?: z.ZodObject & z.ZodType<Query>;
}

interface UploadDeclaration<Path extends string, Query, Reply> extends Heading<Path, Query> {
  /** A larger file is refused with TOO_LARGE. */
  maxMebibytes: number;
  response: z.ZodType<Reply>;
  /** A dry run creates nothing, and gets 200 in place of 201. */
  isDryRun?(query: Query): boolean;
  /** Checks the rights before it reads `file`. */
  receive(
    request: ByteRequest<Path, Query> & { file: Upload },
  ): Promise<{ reply: NoInfer<Reply>; changeId?: string | null }>;
}

interface DownloadDeclaration<Path extends string, Query> extends Heading<Path, Query> {
  /** What the reply may be, for the OpenAPI document. */
  mediaTypes: string[];
  /** Checks the rights before it resolves: once the body has begun, a refusal can only cut it short. */
  send(request: ByteRequest<Path, Query>): Promise<Download>;
}

export type UploadRoute = UploadDeclaration<string, unknown, unknown> & { method: 'POST' };
export type DownloadRoute = DownloadDeclaration<string, unknown> & { method: 'GET' };

/** A route that carries a stream of bytes. GraphQL has none, so it calls a service itself. */
export type ByteRoute = UploadRoute | DownloadRoute;

/** Takes one file, as the multipart field `file` or as the raw body. A read-only token is refused. */
export function uploadRoute<Path extends string, Query, Reply>(
  declaration: UploadDeclaration<Path, Query, Reply>,
): UploadRoute {
  return { ...declaration, method: 'POST' };
}

export function downloadRoute<Path extends string, Query>(
  declaration: DownloadDeclaration<Path, Query>,
): DownloadRoute {
  return { ...declaration, method: 'GET' };
}

export const carriesBytes = (route: object): route is ByteRoute => 'receive' in route || 'send' in route;
