import { lookup } from 'node:dns';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { noop } from 'es-toolkit';
import { codeOf } from '#platform/errors';
import { type Allowance, hasRefusedAddress, mayConnectTo } from './address-rule.ts';
import type { WebhookDelivery } from './delivery.entity.ts';

const MAX_REPLY_BYTES = 2048;

interface Post {
  headers: Record<string, string>;
  body: string;
  allowance: Allowance;
  /** Ends the whole exchange, from the lookup to the last byte read. */
  deadline: AbortSignal;
}

export type Outcome = Pick<WebhookDelivery, 'problem' | 'errorCode' | 'responseStatus' | 'responseBody'> & {
  /** The reply's header of that name. */
  retryAfter?: string;
};

class RefusedAddress extends Error {}

/** Posts once, to an address that the rule allows, and follows no redirect. Never throws. */
export async function post(url: string, request: Post): Promise<Outcome> {
  try {
    const response = await open(new URL(url), request);
    const responseStatus = response.statusCode ?? 0;
    const responseBody = await startOf(response);
    const retryAfter = response.headers['retry-after'];
    return { problem: problemOf(responseStatus), errorCode: null, responseStatus, responseBody, retryAfter };
  } catch (error) {
    const unanswered = { errorCode: null, responseStatus: null, responseBody: null };
    if (error instanceof RefusedAddress) return { ...unanswered, problem: 'private_address' };
    if (request.deadline.aborted) return { ...unanswered, problem: 'timeout' };
    // Only the code: a message may quote the URL, or the address that a name led to.
    return { ...unanswered, problem: 'no_connection', errorCode: codeOf(error) ?? null };
  }
}

function open(url: URL, { headers, body, allowance, deadline }: Post): Promise<IncomingMessage> {
  // Node connects to an IP address without calling `lookup`.
  if (hasRefusedAddress(url, allowance)) throw new RefusedAddress();
  // With no shared agent, no pooled connection or proxy can go around the rule.
  const options = {
    method: 'POST',
    headers,
    agent: false,
    lookup: lookupWithin(allowance),
    signal: deadline,
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, resolve)
      .on('error', reject)
      // A reply that switches protocols ends the request with no other event.
      .on('close', () => reject(new Error('closed without a reply')))
      .end(body);
  });
}

/** The socket gets the very addresses that were checked, so a name cannot change its answer in between. */
function lookupWithin(allowance: Allowance): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      const allowed = error ? [] : addresses.filter(({ address }) => mayConnectTo(address, allowance));
      if (!allowed[0]) done(error ?? new RefusedAddress(), []);
      else if (options.all) done(null, allowed);
      else done(null, allowed[0].address, allowed[0].family);
    });
}

/** The first bytes, as text that PostgreSQL can store. A body that breaks off does not undo its status. */
async function startOf(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  async function read(): Promise<void> {
    for await (const chunk of response) {
      bytes = Buffer.concat([bytes, chunk as Buffer]);
      // Leaving the loop closes the connection.
      if (bytes.length >= MAX_REPLY_BYTES) break;
    }
  }
  await read().catch(noop);
  return bytes.toString('utf8', 0, MAX_REPLY_BYTES).replaceAll('\0', '\uFFFD');
}

function problemOf(status: number): Outcome['problem'] {
  if (status >= 200 && status < 300) return null;
  return status >= 300 && status < 400 ? 'redirect' : 'bad_status';
}
