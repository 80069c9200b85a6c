import { createTransport } from 'nodemailer';
import type { Context } from '../context.ts';
import { asHtml, asText, type Letter } from './letter.ts';

// A mail server that hangs must not hold a job's worker for nodemailer's ten minutes.
const TIMEOUT_MS = 20_000;

export const canSendMail = ({ runtime }: Context): boolean => runtime.settings.SMTP_URL !== undefined;

/** Call it from a job, which then repeats while the mail server is down. Does nothing without `SMTP_URL`. */
export async function sendMail({ runtime: { settings } }: Context, letter: Letter): Promise<void> {
  if (!settings.SMTP_URL) return;
  const transport = createTransport({
    url: settings.SMTP_URL,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  await transport.sendMail({
    from: settings.MAIL_FROM,
    to: { name: letter.to.name, address: letter.to.email },
    subject: letter.subject,
    text: asText(letter),
    html: asHtml(letter),
    // Keeps out-of-office replies away.
    headers: { 'auto-submitted': 'auto-generated' },
  });
}
