import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyBaseLogger, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { mapKeys, snakeCase } from 'es-toolkit';
import { StaleVersion } from '../edits/version.ts';
import { AppError, codeOf, invalid, notFound, RateLimited, toPublicError } from '../errors.ts';

export const MAX_BODY_BYTES = 1024 * 1024;

/** Puts Fastify's own refusals in the same terms as the services'. */
export function explainFailure(failure: unknown, log: FastifyBaseLogger): AppError {
  switch (codeOf(failure)) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return new AppError('TOO_LARGE', 'request too large', { fields: { body: 'must be at most 1 MiB' } });
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return invalid({ body: 'invalid JSON' });
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return invalid({ body: 'must be sent as application/json' });
    case 'FST_ERR_BAD_URL':
    case 'FST_ERR_MAX_PARAM_LENGTH':
      return notFound();
  }
  const { statusCode = 500, message } = failure as FastifyError;
  return statusCode < 500 ? invalid({ request: message }) : toPublicError(failure, log);
}

/** Answers `{error, code, fields?}`, with fields named as REST names them. */
export function sendFailure(failure: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, message, code, fields, current } = explainFailure(failure, request.log);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (failure instanceof RateLimited) reply.header('retry-after', failure.waitSeconds);
  const restFields = fields && mapKeys(fields, (_, path) => path.replace(/[a-z]+/gi, snakeCase));
  void reply
    .code(failure instanceof StaleVersion ? 412 : status)
    .send({ error: message, code, fields: restFields, current });
}

const UNREADABLE: Record<string, [number, AppError]> = {
  HPE_HEADER_OVERFLOW: [
    431,
    new AppError('TOO_LARGE', 'request too large', {
      fields: { headers: 'must be at most 16 KiB, with the URL' },
    }),
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [408, invalid({ request: 'took too long to arrive' })],
};

/** Answers what never became a request, in the same terms. */
export function refuseUnreadable(failure: Error, socket: Socket): void {
  const [status, { message, code, fields }] = UNREADABLE[codeOf(failure) ?? ''] ?? [
    400,
    invalid({ request: 'is not valid HTTP' }),
  ];
  const body = JSON.stringify({ error: message, code, fields });
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
  if (socket.writable) socket.write(`${head}\r\nconnection: close\r\n\r\n${body}`);
  socket.destroy();
}
