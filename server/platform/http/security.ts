import cors from '@fastify/cors';
import helmet from '@fastify/helmet';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '../config/settings.ts';

export const CSP_DIRECTIVES = {
  defaultSrc: ["'self'"],
  imgSrc: ["'self'", 'data:', 'blob:'],
  objectSrc: ["'none'"],
  baseUri: ["'self'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

export async function secure(http: FastifyInstance, settings: Settings): Promise<void> {
  await http.register(helmet, {
    // Helmet's defaults upgrade every request to HTTPS, which breaks a server on plain HTTP.
    contentSecurityPolicy: { useDefaults: false, directives: CSP_DIRECTIVES },
    strictTransportSecurity: settings.PUBLIC_URL?.startsWith('https:') ? { includeSubDomains: false } : false,
    xFrameOptions: { action: 'deny' },
  });

  const origins = settings.CORS_ALLOWED_ORIGINS;
  if (origins.length === 0) return;
  await http.register(cors, {
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: ['traceparent', 'x-request-id', 'x-change-id', 'etag', 'content-disposition'],
    maxAge: 600,
  });
}
