import { sql } from '#platform/database/sql';
import { found } from '#platform/errors';
import type { Job } from '#platform/jobs/job';
import { sendMail } from '#platform/mail/send';
import { digestOf, newSecret } from '#platform/secret-tokens';
import { textsFor, type Translated } from '#platform/text/language';
import { findUserWithPassword, loadUser } from '#features/identity/users';
import { loadProject, type Role } from '#features/projects/projects';
import { linkWith } from './invitation.link.ts';
import { findPending } from './invitation.queries.ts';

interface Texts {
  subject: (inviter: string, project: string) => string;
  roles: Record<Role, string>;
  limit: (email: string, days: number) => string;
  action: string;
}

const TEXTS: Translated<Texts> = {
  en: {
    subject: (inviter, project) => `${inviter} invites you to “${project}” on TaskFlow`,
    roles: {
      admin: 'As an admin you can work on its tasks and manage its members.',
      editor: 'As an editor you can add tasks and change them.',
      viewer: 'As a viewer you can read its tasks and comment on them.',
    },
    limit: (email, days) =>
      `The link works for ${days === 1 ? 'one day' : `${days} days`}, and only for ${email}. If you did not expect it, ignore this mail.`,
    action: 'Open the invitation',
  },
  de: {
    subject: (inviter, project) => `${inviter} lädt dich zu „${project}“ in TaskFlow ein`,
    roles: {
      admin: 'Als Admin kannst du an den Aufgaben arbeiten und die Mitglieder verwalten.',
      editor: 'Du kannst dort Aufgaben anlegen und ändern.',
      viewer: 'Du kannst dort Aufgaben lesen und kommentieren.',
    },
    limit: (email, days) =>
      `Der Link gilt ${days === 1 ? 'einen Tag' : `${days} Tage`} und nur für ${email}. Wenn du ihn nicht erwartet hast, ignoriere diese E-Mail.`,
    action: 'Einladung öffnen',
  },
};

export const mailInvitation: Job<{ id: string }> = {
  name: 'mail-invitation',
  async run(ctx, { id }) {
    const invitation = await findPending(ctx, id);
    if (!invitation?.email) return;
    const { email, role, expiresAt } = invitation;
    const project = found(await loadProject(ctx, invitation.projectId));
    const inviter = found(await loadUser(ctx, invitation.inviterId));
    const invited = await findUserWithPassword(ctx, email);
    // Someone with no account most likely speaks as the inviter does.
    const texts = textsFor(TEXTS, invited?.language ? invited : inviter);

    const token = newSecret();
    await ctx.db.rows(sql`update invitations set mailed_digest = ${digestOf(token)} where id = ${id}`);
    const subject = texts.subject(inviter.name, project.name);
    const daysLeft = Math.ceil((expiresAt.getTime() - ctx.now.getTime()) / 86_400_000);
    await sendMail(ctx, {
      to: { name: invited?.name ?? '', email },
      subject,
      paragraphs: [`${subject}. ${texts.roles[role]}`, texts.limit(email, daysLeft)],
      action: { label: texts.action, url: linkWith(ctx, token) },
    });
  },
};
