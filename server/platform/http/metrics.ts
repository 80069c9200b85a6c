import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import { ensure, unauthenticated } from '../errors.ts';
import { digestOf } from '../secret-tokens.ts';
import { bearerTokenIn } from './bearer.ts';

const JOBS_BY_STATE = sql`
  select count(*) filter (where locked_at is not null) as running,
    count(*) filter (where locked_at is null and attempts < max_attempts) as waiting,
    count(*) filter (where locked_at is null and attempts >= max_attempts) as failed
  from graphile_worker.jobs`;

/** Serves Prometheus at `/metrics`. Call it before the routes are added. No label holds anything that a caller chose. */
export function serveMetrics(http: FastifyInstance, token: string, db: Database): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const metric = <Label extends string>(
    name: string,
    help: string,
    ...labelNames: Label[]
  ): { name: string; help: string; labelNames: Label[]; registers: Registry[] } => ({
    name: `taskflow_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const durations = new Histogram(
    metric('http_request_seconds', 'Time to answer a request.', 'method', 'route', 'status'),
  );
  const isUp = new Gauge(metric('database_up', 'Whether the database answers.'));
  const pool = new Gauge(
    metric('database_pool', 'Connections in use, and callers waiting for one.', 'state'),
  );
  const jobs = new Gauge(metric('jobs', 'Jobs in the queue, which all processes share.', 'state'));
  const sockets = new Gauge(metric('sockets', 'Open WebSockets.'));

  http.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, done) => {
    durations.observe({ method, route: routeOptions.url ?? 'other', status: statusCode }, elapsedTime / 1000);
    done();
  });

  http.get('/metrics', async ({ headers }, reply) => {
    // Comparing digests takes no longer for a near miss.
    ensure(digestOf(bearerTokenIn(headers.authorization) ?? '') === digestOf(token), unauthenticated);
    for (const [state, count] of Object.entries(db.load)) pool.set({ state }, count);
    const [queue] = await db.rows<Record<string, number>>(JOBS_BY_STATE).catch(() => []);
    isUp.set(queue ? 1 : 0);
    jobs.reset();
    for (const [state, count] of Object.entries(queue ?? {})) jobs.set({ state }, count);
    sockets.set(http.websocketServer.clients.size);
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}
