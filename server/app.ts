import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import type { Feature } from '#platform/feature';
import { buildSchema } from '#platform/graphql/schema';
import type { Api } from '#platform/server';
import { IdempotencyChunk, IdempotencyKey } from '#platform/idempotency/key.entity';
import { sweepIdempotencyKeys } from '#platform/idempotency/sweep.job';
import { sweepFailedJobs } from '#platform/jobs/sweep';
import { rateLimits } from '#features/identity/rate-limits';
import { users } from '#features/identity/users';
import { installation } from '#features/identity/installation';
import { auth, authenticate } from '#features/identity/auth';
import { apiTokens } from '#features/identity/api-tokens';
import { passwordReset } from '#features/identity/password-reset';
import { accounts } from '#features/identity/accounts';
import { admin } from '#features/identity/admin';
import { demo } from '#features/identity/demo';
import { pictures } from '#features/identity/pictures';
import { projects } from '#features/projects/projects';
import { columns } from '#features/projects/columns';
import { labels } from '#features/projects/labels';
import { members } from '#features/projects/members';
import { invitations } from '#features/projects/invitations';
import { recurrence } from '#features/tasks/recurrence';
import { tasks } from '#features/tasks/tasks';
import { board } from '#features/tasks/board';
import { quickAdd } from '#features/tasks/quick-add';
import { search } from '#features/tasks/search';
import { trash } from '#features/tasks/trash';
import { savedViews } from '#features/tasks/saved-views';
import { stars } from '#features/tasks/stars';
import { dependencies } from '#features/tasks/dependencies';
import { transfer } from '#features/tasks/transfer';
import { references } from '#features/tasks/references';
import { history } from '#features/activity/history';
import { undo } from '#features/activity/undo';
import { live } from '#features/activity/live';
import { attachments } from '#features/discussion/attachments';
import { comments } from '#features/discussion/comments';
import { reactions } from '#features/discussion/reactions';
import { watchers } from '#features/discussion/watchers';
import { notifications } from '#features/discussion/notifications';
import { stats } from '#features/reports/stats';
import { insights } from '#features/reports/insights';
import { forecast } from '#features/reports/forecast';
import { calendarFeed } from '#features/integrations/calendar-feed';
import { webhooks } from '#features/integrations/webhooks';
import { plugins } from '#features/integrations/plugins';
import { exports } from '#features/data/exports';
import { imports } from '#features/data/imports';
import { duplicates } from '#features/data/duplicates';
import { seed } from '#features/data/seed';
import { showcase } from '#features/data/showcase';
import { backup } from '#features/data/backup';

/** Lowest first: a feature may import only those before it. The linter reads this table. */
const areas: Record<string, Feature[]> = {
  identity: [
    rateLimits,
    users,
    installation,
    auth,
    apiTokens,
    passwordReset,
    accounts,
    admin,
    demo,
    pictures,
  ],
  projects: [projects, columns, labels, members, invitations],
  tasks: [
    recurrence,
    tasks,
    board,
    quickAdd,
    search,
    trash,
    savedViews,
    stars,
    dependencies,
    transfer,
    references,
  ],
  activity: [history, undo, live],
  discussion: [attachments, comments, reactions, watchers, notifications],
  reports: [stats, insights, forecast],
  integrations: [calendarFeed, webhooks, plugins],
  data: [exports, imports, duplicates, seed, showcase, backup],
};
const features = Object.values(areas).flat();

export const entities = [
  IdempotencyKey,
  IdempotencyChunk,
  ...features.flatMap((feature) => feature.entities ?? []),
];

export const jobs = [
  sweepFailedJobs,
  sweepIdempotencyKeys,
  ...features.flatMap((feature) => feature.jobs ?? []),
];
export const extensions = features.flatMap((feature) => feature.extensions ?? []);

export const createSchema = (): GraphQLSchema =>
  buildSchema(features.flatMap((feature) => feature.resolvers ?? []));

export const createApi = (): Api => ({
  schema: createSchema(),
  routes: features.flatMap((feature) => feature.routes ?? []),
  authenticate,
});
