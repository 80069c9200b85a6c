import { addTypenameToDocument, getOperationName, print } from '@apollo/client/utilities';
import type { DocumentNode } from 'graphql';
import { RenewSignInDocument, type RenewSignInMutation } from '../generated/graphql.ts';
import { useSession } from '../session.ts';
import { exchange, type GraphqlReply } from './connection.ts';
import { ApiError } from './failure.ts';

export const TIMEOUT_MS = 20_000;

export interface Operation {
  query: string;
  operationName: string | null;
}

export const operationOf = (document: DocumentNode): Operation => ({
  query: print(addTypenameToDocument(document)),
  operationName: getOperationName(document),
});

export const codeIn = ({ errors }: GraphqlReply): string | undefined => errors?.[0]?.extensions?.code;

/** With a `key`, the server applies a mutation once, however often it is sent. */
export function post(
  body: Operation & { variables: unknown },
  { key, timeoutMs = TIMEOUT_MS }: { key?: string; timeoutMs?: number } = {},
): Promise<GraphqlReply> {
  return signedIn(
    (headers) => exchange(body, { ...headers, ...(key && { 'idempotency-key': key }) }, timeoutMs),
    (reply) => codeIn(reply) === 'UNAUTHENTICATED',
  );
}

/** Sends with the token, and again with a new one if that has expired. Only the server's word signs anyone out. */
export async function signedIn<Reply>(
  send: (headers: Record<string, string>) => Promise<Reply>,
  isRejected: (reply: Reply) => boolean,
): Promise<Reply> {
  const session = useSession();
  const { token, userId } = session;
  if (!token) return send({});
  const reply = await send({ authorization: `Bearer ${token}` });
  if (!isRejected(reply)) return reply;
  if (session.token === token) await (renewal ??= renew().finally(() => (renewal = undefined)));
  return session.token && session.userId === userId
    ? send({ authorization: `Bearer ${session.token}` })
    : reply;
}

let renewal: Promise<void> | undefined;

async function renew(): Promise<void> {
  const session = useSession();
  const { token, refreshToken } = session;
  const asked = { ...operationOf(RenewSignInDocument), variables: { refreshToken } };
  const reply = refreshToken ? await exchange(asked, {}, TIMEOUT_MS) : {};
  if (reply.errors && codeIn(reply) !== 'UNAUTHENTICATED') throw new ApiError('UNAVAILABLE');
  if (session.token !== token) return;
  if (reply.data) session.start((reply.data as RenewSignInMutation).signInRenew);
  else session.end();
}
