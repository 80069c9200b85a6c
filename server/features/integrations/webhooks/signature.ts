// Secrets and signatures as https://www.standardwebhooks.com specifies them.
import { createHmac, randomBytes } from 'node:crypto';
import type { Webhook } from './webhook.entity.ts';

const PREFIX = 'whsec_';
const ROTATION_OVERLAP_MS = 24 * 3_600_000;

export type Secrets = Pick<Webhook, 'secret' | 'previousSecret' | 'secretRotatedAt'>;

export const newSigningSecret = (): string => PREFIX + randomBytes(32).toString('base64');

/** For a day after a rotation both secrets sign, so that the receiver can switch without missing an event. */
export function signedHeaders(
  { secret, previousSecret, secretRotatedAt }: Secrets,
  { id, body, now }: { id: string; body: string; now: Date },
): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const isRotating = now.getTime() - (secretRotatedAt?.getTime() ?? 0) < ROTATION_OVERLAP_MS;
  const signatures = (isRotating && previousSecret ? [secret, previousSecret] : [secret]).map((each) => {
    const key = Buffer.from(each.slice(PREFIX.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}

export const messageBody = (type: string, timestamp: Date, data: object): string =>
  JSON.stringify({ type, timestamp, data });
