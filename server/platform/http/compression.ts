import compress from '@fastify/compress';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { varyOn } from './vary.ts';

const MIN_BYTES = 2048;
/** Not files, which are sent as they are, with their size. */
const TEXT = /^text\/|json/;

/**
 * Compresses large replies. Call it before the routes are added. One that carries a secret stays as it is: beside text
 * that someone else can choose, its compressed size would give the secret away, a character at a time.
 */
export async function compressReplies(
  http: FastifyInstance,
  carriesSecret: (request: FastifyRequest) => boolean,
): Promise<void> {
  http.addHook('onSend', (request, reply, _payload, done) => {
    // Also where this one is not compressed, and for the static files that the build has compressed.
    varyOn(reply, 'Accept-Encoding');
    if (carriesSecret(request) || !TEXT.test(String(reply.getHeader('content-type'))))
      request.headers['x-no-compression'] = 'true';
    done();
  });
  await http.register(compress, {
    encodings: ['br', 'gzip'],
    threshold: MIN_BYTES,
    globalDecompression: false,
  });
}
