import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { accounts } from '#features/identity/accounts';
import { admin } from '#features/identity/admin';
import { apiTokens } from '#features/identity/api-tokens';
import { attachments } from '#features/discussion/attachments';
import { auth, authenticate } from '#features/identity/auth';
import { backup } from '#features/data/backup';
import { board } from '#features/tasks/board';
import { calendarFeed } from '#features/integrations/calendar-feed';
import { columns } from '#features/projects/columns';
import { demo } from '#features/identity/demo';
import { dependencies } from '#features/tasks/dependencies';
import { comments } from '#features/discussion/comments';
import { exports } from '#features/data/exports';
import { forecast } from '#features/reports/forecast';
import { history } from '#features/activity/history';
import { imports } from '#features/data/imports';
import { insights } from '#features/reports/insights';
import { labels } from '#features/projects/labels';
import { installation } from '#features/identity/installation';
import { invitations } from '#features/projects/invitations';
import { live } from '#features/activity/live';
import { members } from '#features/projects/members';
import { passwordReset } from '#features/identity/password-reset';
import { plugins } from '#features/integrations/plugins';
import { notifications } from '#features/discussion/notifications';
import { projects } from '#features/projects/projects';
import { quickAdd } from '#features/tasks/quick-add';
import { rateLimits } from '#features/identity/rate-limits';
import { repeats } from '#features/tasks/repeats';
import { savedViews } from '#features/tasks/saved-views';
import { seed } from '#features/data/seed';
import { showcase } from '#features/data/showcase';
import { stats } from '#features/reports/stats';
import { subtasks } from '#features/tasks/subtasks';
import { tasks } from '#features/tasks/tasks';
import { trash } from '#features/tasks/trash';
import { undo } from '#features/activity/undo';
import { users } from '#features/identity/users';
import { webhooks } from '#features/integrations/webhooks';
import { watchers } from '#features/discussion/watchers';
import type { Feature } from '#platform/feature';
import { buildSchema } from '#platform/graphql/schema';
import type { Api } from '#platform/http/server';
import { sweepFailedJobs } from '#platform/jobs/sweep';

/** Lowest first: a feature may import only those before it. The linter reads this list. */
const features: Feature[] = [
  rateLimits,
  users,
  installation,
  auth,
  apiTokens,
  passwordReset,
  accounts,
  admin,
  demo,
  projects,
  columns,
  labels,
  tasks,
  subtasks,
  repeats,
  board,
  quickAdd,
  calendarFeed,
  stats,
  insights,
  forecast,
  trash,
  history,
  savedViews,
  undo,
  attachments,
  dependencies,
  live,
  members,
  invitations,
  webhooks,
  comments,
  watchers,
  notifications,
  exports,
  imports,
  plugins,
  seed,
  showcase,
  backup,
];

export const entities = features.flatMap((feature) => feature.entities ?? []);

export const jobs = [sweepFailedJobs, ...features.flatMap((feature) => feature.jobs ?? [])];
export const extensions = features.flatMap((feature) => feature.extensions ?? []);

export const createSchema = (): GraphQLSchema =>
  buildSchema(features.flatMap((feature) => feature.resolvers ?? []));

export const createApi = (): Api => ({
  schema: createSchema(),
  routes: features.flatMap((feature) => feature.routes ?? []),
  authenticate,
});
