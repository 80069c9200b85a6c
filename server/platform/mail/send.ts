import type { Settings } from '../config/settings.ts';
import type { Context } from '../context.ts';
import { codeOf } from '../errors.ts';
import { type Logger, warnAtStart } from '../log.ts';
import { asHtml, asText, type Letter } from './letter.ts';

// A mail server that hangs must not hold a job's worker for nodemailer's ten minutes.
const TIMEOUT_MS = 20_000;
const LOGIN_REQUIRED = 530;

export const canSendMail = ({ runtime }: Context): boolean => runtime.settings.SMTP_URL !== undefined;

/** Whoever can alter the traffic can also hide the server's offer of STARTTLS, so only requiring it is safe. */
export function warnOfOptionalTls({ SMTP_URL }: Settings, log: Logger): void {
  const url = SMTP_URL ? new URL(SMTP_URL) : undefined;
  if (url?.protocol !== 'smtp:' || !url.password) return;
  if (url.searchParams.has('requireTLS') || url.searchParams.get('secure') === 'true') return;
  warnAtStart(
    log,
    'The password in SMTP_URL is sent in clear text if the mail server offers no STARTTLS; add ?requireTLS=true, or use smtps://',
  );
}

/**
 * Call it from a job, which then repeats while the mail server is down. A mail that is refused for good is logged and
 * dropped. Does nothing without `SMTP_URL`.
 */
export async function sendMail({ runtime: { settings }, log }: Context, letter: Letter): Promise<void> {
  if (!settings.SMTP_URL) return;
  // Loaded with the first mail, as many installations send none.
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    url: settings.SMTP_URL,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  const message = {
    from: settings.MAIL_FROM,
    to: { name: letter.to.name, address: letter.to.email },
    subject: letter.subject,
    text: asText(letter),
    html: asHtml(letter),
    // Keeps out-of-office replies away.
    headers: { 'auto-submitted': 'auto-generated' },
    list: letter.unsubscribe && { unsubscribe: letter.unsubscribe.url },
  };
  await transport.sendMail(message).catch((error: unknown) => {
    if (!isRefusedForGood(error)) throw error;
    log.warn({ err: error }, 'the mail server refused a mail for good, so it is not sent again');
  });
}

/** A 5xx answer to the addresses or to the message. A failed login is the operator's to mend, and the mail waits for that. */
function isRefusedForGood(error: unknown): boolean {
  const { responseCode = 0 } = error as { responseCode?: number };
  const isAboutTheMail = codeOf(error) === 'EENVELOPE' || codeOf(error) === 'EMESSAGE';
  return isAboutTheMail && responseCode >= 500 && responseCode !== LOGIN_REQUIRED;
}
