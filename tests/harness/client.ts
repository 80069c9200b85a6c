/* eslint-disable @typescript-eslint/no-explicit-any -- replies are checked by assertions, not by types */
import { randomUUID } from 'node:crypto';

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  /** Undefined unless the reply is JSON. */
  body: any;
}

export interface GraphqlFailure {
  message: string;
  code: string;
  fields?: Record<string, string>;
  current?: Record<string, string>;
}

export async function replyOf(response: Response): Promise<Reply> {
  const { status, headers } = response;
  const text = await response.text();
  const isJson = text && headers.get('content-type')?.includes('json');
  return { status, headers, text, body: isJson ? JSON.parse(text) : undefined };
}

/** Calls both APIs over HTTP, with a token or as nobody. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
    /** Sent with each request. */
    readonly headers: Record<string, string> = {},
  ) {}

  /** The same caller, with this idempotency key on every request. */
  withKey(key: string = randomUUID()): Client {
    return new Client(this.url, this.token, { 'idempotency-key': key });
  }

  /** A string body is sent as it is, and any other as JSON. */
  async rest(method: string, path: string, body?: unknown, headers = {}): Promise<Reply> {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        'content-type': 'application/json',
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...this.headers,
        ...headers,
      },
      body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
    });
    return replyOf(response);
  }

  /** The data of an operation that must succeed. */
  async gql(query: string, variables?: object): Promise<any> {
    const { body, text } = await this.rest('POST', '/graphql', { query, variables });
    if (!body?.data || body.errors) throw new Error(`The operation failed: ${text}`);
    return body.data;
  }

  /** The first error of an operation that must fail. */
  async gqlError(query: string, variables?: object): Promise<GraphqlFailure> {
    const { body, text } = await this.rest('POST', '/graphql', { query, variables });
    if (!body?.errors) throw new Error(`The operation did not fail: ${text}`);
    return { message: body.errors[0].message, ...body.errors[0].extensions };
  }
}
