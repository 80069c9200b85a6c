import type { FastifyBaseLogger, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { mapKeys, snakeCase } from 'es-toolkit';
import { AppError, codeOf, invalid, notFound, RateLimited, toPublicError } from '../errors.ts';
import { StaleVersion } from '../edits/version.ts';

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
