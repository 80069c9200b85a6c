import { MAX_ATTACHMENT_MEBIBYTES } from '#common/limits';

/**
 * The limits of other features. Importing them would load the ORM and GraphQL into the reading thread,
 * so they are repeated here, and a test holds them equal.
 */
export const LIMITS = {
  columns: 30,
  labels: 1000,
  attachments: 100,
  attachmentMebibytes: MAX_ATTACHMENT_MEBIBYTES,
};
