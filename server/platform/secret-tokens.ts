import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits, to be shown once. Only its `digestOf` is stored. */
export const newSecret = (prefix = ''): string => prefix + randomBytes(32).toString('base64url');

/** A fast hash is enough: unlike a password, the secret cannot be guessed. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
