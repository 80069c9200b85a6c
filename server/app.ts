import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { accounts } from '#features/accounts';
import { admin } from '#features/admin';
import { apiTokens } from '#features/api-tokens';
import { attachments } from '#features/attachments';
import { auth, authenticate } from '#features/auth';
import { backup } from '#features/backup';
import { board } from '#features/board';
import { calendarFeed } from '#features/calendar-feed';
import { columns } from '#features/columns';
import { demo } from '#features/demo';
import { dependencies } from '#features/dependencies';
import { comments } from '#features/comments';
import { exports } from '#features/exports';
import { forecast } from '#features/forecast';
import { history } from '#features/history';
import { imports } from '#features/imports';
import { insights } from '#features/insights';
import { labels } from '#features/labels';
import { installation } from '#features/installation';
import { invitations } from '#features/invitations';
import { live } from '#features/live';
import { members } from '#features/members';
import { passwordReset } from '#features/password-reset';
import { plugins } from '#features/plugins';
import { notifications } from '#features/notifications';
import { projects } from '#features/projects';
import { quickAdd } from '#features/quick-add';
import { rateLimits } from '#features/rate-limits';
import { repeats } from '#features/repeats';
import { savedViews } from '#features/saved-views';
import { seed } from '#features/seed';
import { showcase } from '#features/showcase';
import { stats } from '#features/stats';
import { subtasks } from '#features/subtasks';
import { tasks } from '#features/tasks';
import { trash } from '#features/trash';
import { undo } from '#features/undo';
import { users } from '#features/users';
import { webhooks } from '#features/webhooks';
import { watchers } from '#features/watchers';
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
