import cors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';
import type { Settings } from '../config/settings.ts';

const CSP_DIRECTIVES = {
  defaultSrc: ["'self'"],
  imgSrc: ["'self'", 'data:', 'blob:'],
  objectSrc: ["'none'"],
  baseUri: ["'self'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

/** Swagger UI and GraphiQL carry inline styles and fonts. Scripts stay restricted. */
export const toolPagePolicy = helmet.contentSecurityPolicy({
  useDefaults: false,
  directives: { ...CSP_DIRECTIVES, styleSrc: ["'self'", "'unsafe-inline'"], fontSrc: ["'self'", 'data:'] },
});

export async function secure(http: FastifyInstance, settings: Settings): Promise<void> {
  // Not @fastify/helmet, which works the headers out again for every request.
  const setHeaders = helmet({
    // Helmet's defaults upgrade every request to HTTPS, which breaks a server on plain HTTP.
    contentSecurityPolicy: { useDefaults: false, directives: CSP_DIRECTIVES },
    strictTransportSecurity: settings.PUBLIC_URL?.startsWith('https:') ? { includeSubDomains: false } : false,
    xFrameOptions: { action: 'deny' },
  });
  http.addHook('onRequest', (request, reply, done) => setHeaders(request.raw, reply.raw, () => done()));

  const origins = settings.CORS_ALLOWED_ORIGINS;
  if (origins.length === 0) return;
  await http.register(cors, {
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: [
      'traceparent',
      'x-request-id',
      'x-change-id',
      'etag',
      'content-disposition',
      'retry-after',
      'idempotent-replayed',
    ],
    maxAge: 600,
  });
}
