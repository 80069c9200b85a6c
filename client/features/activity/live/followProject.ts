import { onScopeDispose } from 'vue';
import { receiveTask } from '@/features/tasks/tasks/index.ts';
import { cache } from '@/shared/api/apollo.ts';
import { liveEvents } from '@/shared/api/events.ts';
import { subscribe } from '@/shared/api/socket.ts';
import { refetchActive, refetchEverything, staleCounts } from '@/shared/api/staleness.ts';
import { turns } from '@/shared/api/turns.ts';
import { ProjectEventsDocument, type ProjectEventsSubscription } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';

type Event = ProjectEventsSubscription['projectEvents'];

const followed = new Map<string, { followers: number; stop: () => void }>();

/** Keeps the cache in step with a project for as long as the calling component lives. Followers share one stream. */
export function followProject({ id, lastEventNumber }: { id: string; lastEventNumber: number }): void {
  const stream = followed.get(id) ?? { followers: 0, stop: follow(id, lastEventNumber) };
  followed.set(id, stream);
  stream.followers++;
  onScopeDispose(() => {
    if (--stream.followers > 0) return;
    followed.delete(id);
    stream.stop();
  });
}

function follow(projectId: string, from: number): () => void {
  let after: number | null = from;
  const waiting: Event[] = [];

  return subscribe(ProjectEventsDocument, () => ({ projectId, after }), {
    next({ projectEvents: event }) {
      after = event.number;
      // Those that arrive while it waits its turn are drawn with it.
      if (waiting.push(event) === 1) void turns.write(() => apply(projectId, waiting.splice(0)));
    },
    failed(code) {
      // The project is gone, or the database was restored to before `after`.
      if (code === 'NOT_FOUND' || code === 'VALIDATION_FAILED') {
        after = null;
        refetchEverything();
      }
      return code !== 'NOT_FOUND';
    },
  });
}

/** These change what every task shows, or come with no tasks to show. */
const isSweeping = ({ type, subjectId, changes }: Event): boolean =>
  ['project.bulk_changed', 'project.imported', 'label.deleted', 'label.restored'].includes(type) ||
  (type.startsWith('member.') && subjectId === useSession().userId) ||
  changes.some(({ field }) => ['key', 'ownerId', 'parentId'].includes(field));

function apply(projectId: string, events: Event[]): void {
  cache.batch({
    update() {
      for (const { task } of events) if (task) receiveTask(task);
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
