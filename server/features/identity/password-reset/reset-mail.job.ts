import type { Job } from '#platform/jobs/job';
import { sendMail } from '#platform/mail/send';
import { textsFor } from '#platform/text/language';
import { findUserWithPassword } from '#features/identity/users';
import { createResetLink } from './reset-links.ts';

const LINK_HOURS = 1;

const TEXTS = {
  en: {
    subject: 'Reset your TaskFlow password',
    paragraphs: [
      'Someone asked to reset the password of your TaskFlow account. The link below works once, within an hour.',
      'If that was not you, ignore this mail. Your password stays as it is.',
    ],
    action: 'Choose a new password',
  },
  de: {
    subject: 'Setze dein TaskFlow-Passwort zurück',
    paragraphs: [
      'Jemand möchte das Passwort deines TaskFlow-Kontos zurücksetzen. Der Link unten gilt einmal, innerhalb einer Stunde.',
      'Warst du das nicht, ignoriere diese Mail. Dein Passwort bleibt, wie es ist.',
    ],
    action: 'Neues Passwort wählen',
  },
};

/** Makes the link itself, so that the queue never holds a token. */
export const mailResetLink: Job<{ email: string }> = {
  name: 'mail-reset-link',
  // About half an hour. Nobody is still waiting after that.
  maxAttempts: 8,
  async run(ctx, { email }) {
    const user = await findUserWithPassword(ctx, email);
    const url = user && (await createResetLink(ctx, user, LINK_HOURS));
    if (!url) return;
    const { subject, paragraphs, action } = textsFor(TEXTS, user);
    await sendMail(ctx, { to: user, subject, paragraphs, action: { label: action, url } });
  },
};
