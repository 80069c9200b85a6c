import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { accounts } from './features/accounts/index.ts';
import { admin } from './features/admin/index.ts';
import { apiTokens } from './features/api-tokens/index.ts';
import { attachments } from './features/attachments/index.ts';
import { auth, authenticate } from './features/auth/index.ts';
import { backup } from './features/backup/index.ts';
import { board } from './features/board/index.ts';
import { calendarFeed } from './features/calendar-feed/index.ts';
import { columns } from './features/columns/index.ts';
import { demo } from './features/demo/index.ts';
import { dependencies } from './features/dependencies/index.ts';
import { comments } from './features/comments/index.ts';
import { exports } from './features/exports/index.ts';
import { forecast } from './features/forecast/index.ts';
import { history } from './features/history/index.ts';
import { imports } from './features/imports/index.ts';
import { insights } from './features/insights/index.ts';
import { labels } from './features/labels/index.ts';
import { installation } from './features/installation/index.ts';
import { invitations } from './features/invitations/index.ts';
import { live } from './features/live/index.ts';
import { members } from './features/members/index.ts';
import { passwordReset } from './features/password-reset/index.ts';
import { plugins } from './features/plugins/index.ts';
import { notifications } from './features/notifications/index.ts';
import { projects } from './features/projects/index.ts';
import { quickAdd } from './features/quick-add/index.ts';
import { rateLimits } from './features/rate-limits/index.ts';
import { repeats } from './features/repeats/index.ts';
import { savedViews } from './features/saved-views/index.ts';
import { seed } from './features/seed/index.ts';
import { showcase } from './features/showcase/index.ts';
import { stats } from './features/stats/index.ts';
import { subtasks } from './features/subtasks/index.ts';
import { tasks } from './features/tasks/index.ts';
import { trash } from './features/trash/index.ts';
import { undo } from './features/undo/index.ts';
import { users } from './features/users/index.ts';
import { webhooks } from './features/webhooks/index.ts';
import { watchers } from './features/watchers/index.ts';
import type { Feature } from './platform/feature.ts';
import { buildSchema } from './platform/graphql/schema.ts';
import type { Api } from './platform/http/server.ts';
import { sweepFailedJobs } from './platform/jobs/sweep.ts';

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
