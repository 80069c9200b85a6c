import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { sweepJob } from '#platform/jobs/sweep';
import { PasswordResetResolver } from './password-reset.resolver.ts';
import { passwordResetRoutes } from './password-reset.routes.ts';
import { ResetLink } from './reset-link.entity.ts';
import { mailResetLink } from './reset-mail.job.ts';

export const passwordReset: Feature = {
  entities: [ResetLink],
  resolvers: [PasswordResetResolver],
  routes: passwordResetRoutes,
  jobs: [
    mailResetLink,
    sweepJob('sweep-reset-links', ({ now }) => sql`delete from password_resets where expires_at <= ${now}`),
  ],
};

export {
  changeCredentials,
  passwordChanges,
  replacePassword,
  setPassword,
} from './password-reset.service.ts';
export { cancelResetLinks, createResetLink } from './reset-links.ts';
