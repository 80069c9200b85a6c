import { accounts } from '@/features/accounts/index.ts';
import { admin } from '@/features/admin/index.ts';
import { apiTokens } from '@/features/api-tokens/index.ts';
import { attachments } from '@/features/attachments/index.ts';
import { auth } from '@/features/auth/index.ts';
import { board } from '@/features/board/index.ts';
import { calendar } from '@/features/calendar/index.ts';
import { calendarFeed } from '@/features/calendar-feed/index.ts';
import { dependencies } from '@/features/dependencies/index.ts';
import { comments } from '@/features/comments/index.ts';
import { exports } from '@/features/exports/index.ts';
import { history } from '@/features/history/index.ts';
import { imports } from '@/features/imports/index.ts';
import { insights } from '@/features/insights/index.ts';
import { invitations } from '@/features/invitations/index.ts';
import { keyboard } from '@/features/keyboard/index.ts';
import { labels } from '@/features/labels/index.ts';
import { live } from '@/features/live/index.ts';
import { members } from '@/features/members/index.ts';
import { myTasks } from '@/features/my-tasks/index.ts';
import { notifications } from '@/features/notifications/index.ts';
import { projects } from '@/features/projects/index.ts';
import { repeats } from '@/features/repeats/index.ts';
import { savedViews } from '@/features/saved-views/index.ts';
import { search } from '@/features/search/index.ts';
import { settings } from '@/features/settings/index.ts';
import { stats } from '@/features/stats/index.ts';
import { subtasks } from '@/features/subtasks/index.ts';
import { tasks } from '@/features/tasks/index.ts';
import { timeline } from '@/features/timeline/index.ts';
import { trash } from '@/features/trash/index.ts';
import { undo } from '@/features/undo/index.ts';
import { users } from '@/features/users/index.ts';
import { webhooks } from '@/features/webhooks/index.ts';
import { watchers } from '@/features/watchers/index.ts';
import type { Feature } from '@/shared/feature.ts';

/** Lowest first: a feature may import only those before it. The linter reads this list. */
export const features: Feature[] = [
  users,
  auth,
  settings,
  accounts,
  admin,
  apiTokens,
  undo,
  projects,
  tasks,
  labels,
  subtasks,
  repeats,
  savedViews,
  board,
  search,
  myTasks,
  calendar,
  calendarFeed,
  timeline,
  stats,
  insights,
  attachments,
  comments,
  watchers,
  notifications,
  history,
  members,
  invitations,
  keyboard,
  trash,
  live,
  webhooks,
  dependencies,
  imports,
  exports,
];
