import autocannon from 'autocannon';
import { type Server, tokenOf } from './servers.ts';

const CONNECTIONS = 16;

export interface Call {
  user: number;
  path: string;
  method?: 'GET' | 'POST' | 'PATCH' | 'PUT' | 'DELETE';
  body?: object;
}

/** The nth request of a kind of work. */
export type Work = (n: number) => Call;

export interface Round {
  rate: number;
  p95: number;
  p99: number;
  /** These two are for each request. */
  statements: number;
  cpuMs: number;
  megabytes: number;
}

export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? NaN;

const requestOf = ({
  user,
  method = 'GET',
  body,
}: Call): { method: typeof method; headers: Record<string, string>; body?: string } => ({
  method,
  headers: { authorization: `Bearer ${tokenOf(user)}`, ...(body && { 'content-type': 'application/json' }) },
  body: body && JSON.stringify(body),
});

/** One request, which must succeed. */
export async function call<Reply = unknown>({ url }: Pick<Server, 'url'>, request: Call): Promise<Reply> {
  const response = await fetch(url + request.path, requestOf(request));
  const text = await response.text();
  if (!response.ok || text.startsWith('{"errors"'))
    throw new Error(`${request.path} gave ${response.status}: ${text}`);
  return JSON.parse(text || 'null') as Reply;
}

// Shared by all rounds, so that no edit writes what an earlier one wrote.
let sent = Date.now() % 1e9;

/** Keeps every connection busy for so long. One failed request fails the run. */
export async function drive(server: Server, work: Work, seconds: number): Promise<Round> {
  const before = await server.usage();
  const times: number[] = [];
  const result = await new Promise<autocannon.Result>((resolve, reject) => {
    function setupRequest(defaults: autocannon.Request): autocannon.Request {
      const request = work(sent++);
      return { ...defaults, ...requestOf(request), path: request.path };
    }
    const options = {
      url: server.url,
      connections: CONNECTIONS,
      duration: seconds,
      sampleInt: 100,
      requests: [{ setupRequest }],
      verifyBody: (body: unknown) => !String(body).includes('"errors":[', 0),
    };
    autocannon(options, (error: Error | null, outcome) => (error ? reject(error) : resolve(outcome))).on(
      'response',
      (_client, _status, _bytes, ms) => times.push(ms),
    );
  });
  const failed = result.errors + result.non2xx + result.mismatches;
  if (failed > 0)
    throw new Error(
      `${failed} requests like ${work(0).path} failed: ${JSON.stringify(result.statusCodeStats)}`,
    );

  const after = await server.usage();
  return {
    rate: times.length / result.duration,
    p95: quantile(times, 0.95),
    p99: quantile(times, 0.99),
    statements: (after.statements - before.statements) / times.length,
    cpuMs: (after.cpuMs - before.cpuMs) / times.length,
    megabytes: after.megabytes,
  };
}
