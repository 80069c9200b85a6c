import { receiveTasks } from '@/features/tasks/tasks/index.ts';
import { cache } from '@/shared/api/cache.ts';
import { liveEvents } from '@/shared/api/events.ts';
import { refetchActive, refetchEverything, staleCounts } from '@/shared/api/staleness.ts';
import type { LiveEventFragment as Event } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';

/** With more events missed than this, it is cheaper to read everything again. */
export const MAX_REPLAY = 100;

/** These change what every task shows, or come with no tasks to show. */
export const isSweeping = ({ type, subjectId, changes }: Event): boolean =>
  ['project.bulk_changed', 'project.imported', 'label.deleted', 'label.restored'].includes(type) ||
  type.startsWith('task.transferred_') ||
  (type.startsWith('member.') && subjectId === useSession().userId) ||
  changes.some(({ field }) => ['key', 'ownerId', 'archivedAt', 'parentId'].includes(field));

export function applyEvents(projectId: string, events: Event[]): void {
  cache.batch({
    update() {
      for (const { type, task, taskId } of events) {
        // It has gone to a project that the person may not see.
        if (type === 'task.transferred_out' && !task) cache.evict({ id: `Task:${taskId}` });
      }
      receiveTasks(events.flatMap(({ task }) => task ?? []));
      // Where the next visit resumes from.
      cache.modify({
        id: `Project:${projectId}`,
        fields: { lastEventNumber: (known: number) => events.at(-1)?.number ?? known },
      });
    },
  });
  if (events.some(isSweeping)) refetchEverything();
  else if (events.some(({ task }) => !task)) void refetchActive((name) => ['Project', 'Task'].includes(name));
  staleCounts.mark();
  void liveEvents.trigger(events);
}
