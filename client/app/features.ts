import { users } from '@/features/identity/users/index.ts';
import { auth } from '@/features/identity/auth/index.ts';
import { settings } from '@/features/identity/settings/index.ts';
import { accounts } from '@/features/identity/accounts/index.ts';
import { admin } from '@/features/identity/admin/index.ts';
import { apiTokens } from '@/features/identity/api-tokens/index.ts';
import { editor } from '@/features/projects/editor/index.ts';
import { projects } from '@/features/projects/projects/index.ts';
import { labels } from '@/features/projects/labels/index.ts';
import { members } from '@/features/projects/members/index.ts';
import { invitations } from '@/features/projects/invitations/index.ts';
import { tasks } from '@/features/tasks/tasks/index.ts';
import { savedViews } from '@/features/tasks/saved-views/index.ts';
import { stars } from '@/features/tasks/stars/index.ts';
import { board } from '@/features/tasks/board/index.ts';
import { search } from '@/features/tasks/search/index.ts';
import { myTasks } from '@/features/tasks/my-tasks/index.ts';
import { calendar } from '@/features/tasks/calendar/index.ts';
import { timeline } from '@/features/tasks/timeline/index.ts';
import { keyboard } from '@/features/tasks/keyboard/index.ts';
import { trash } from '@/features/tasks/trash/index.ts';
import { dependencies } from '@/features/tasks/dependencies/index.ts';
import { transfer } from '@/features/tasks/transfer/index.ts';
import { references } from '@/features/tasks/references/index.ts';
import { parents } from '@/features/tasks/parents/index.ts';
import { history } from '@/features/activity/history/index.ts';
import { undo } from '@/features/activity/undo/index.ts';
import { live } from '@/features/activity/live/index.ts';
import { offline } from '@/features/activity/offline/index.ts';
import { install } from '@/features/activity/install/index.ts';
import { attachments } from '@/features/discussion/attachments/index.ts';
import { comments } from '@/features/discussion/comments/index.ts';
import { reactions } from '@/features/discussion/reactions/index.ts';
import { watchers } from '@/features/discussion/watchers/index.ts';
import { notifications } from '@/features/discussion/notifications/index.ts';
import { stats } from '@/features/reports/stats/index.ts';
import { insights } from '@/features/reports/insights/index.ts';
import { calendarFeed } from '@/features/integrations/calendar-feed/index.ts';
import { webhooks } from '@/features/integrations/webhooks/index.ts';
import { imports } from '@/features/data/imports/index.ts';
import { exports } from '@/features/data/exports/index.ts';
import { duplicates } from '@/features/data/duplicates/index.ts';
import type { Feature } from '@/shared/feature.ts';

/** Lowest first: a feature may import only those before it. The linter reads this table. */
const areas: Record<string, Feature[]> = {
  identity: [users, auth, settings, accounts, admin, apiTokens],
  projects: [editor, projects, labels, members, invitations],
  tasks: [
    tasks,
    savedViews,
    stars,
    board,
    search,
    myTasks,
    calendar,
    timeline,
    keyboard,
    trash,
    dependencies,
    transfer,
    references,
    parents,
  ],
  activity: [history, undo, live, offline, install],
  discussion: [attachments, comments, reactions, watchers, notifications],
  reports: [stats, insights],
  integrations: [calendarFeed, webhooks],
  data: [imports, exports, duplicates],
};

export const features = Object.values(areas).flat();
