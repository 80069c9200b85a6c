import { onScopeDispose } from 'vue';
import { subscribe } from '@/shared/api/socket.ts';
import { refetchEverything } from '@/shared/api/staleness.ts';
import { turns } from '@/shared/api/turns.ts';
import { heldUpTo } from '@/shared/device/snapshot.ts';
import { type LiveEventFragment as Event, ProjectEventsDocument } from '@/shared/generated/graphql.ts';
import { applyEvents, isSweeping, MAX_REPLAY } from './events.ts';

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
  // The device's tasks may be older than the project's row.
  let after: number | null = Math.min(from, heldUpTo.get(projectId) ?? from);
  let applied = after;
  const waiting: Event[] = [];

  function apply(events: Event[]): void {
    applyEvents(projectId, events);
    const [held = -1, last = applied] = [heldUpTo.get(projectId), events.at(-1)?.number];
    // Events alone keep the device's tasks current only if none is missing, and none says less than it changed.
    if (held >= applied && events.every(({ task }) => task) && !events.some(isSweeping))
      heldUpTo.set(projectId, Math.max(held, last));
    applied = last;
  }

  return subscribe(ProjectEventsDocument, () => ({ projectId, after, maxReplay: MAX_REPLAY }), {
    next({ projectEvents: event }) {
      after = event.number;
      // Those that arrive while it waits its turn are drawn with it.
      if (waiting.push(event) === 1) void turns.write(() => apply(waiting.splice(0)));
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
