import type { Span } from '@/features/tasks/calendar/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { type Axis, ROW_PX } from './axis.ts';

/** How far an arrow runs straight, out of one bar and into the other. */
const STUB_PX = 8;

export interface Row {
  task: Task;
  index: number;
  span: Span | undefined;
}

export interface Arrow {
  blocker: Row;
  blocked: Row;
  /** The blocked task is to start before the blocker's last day, and neither is done. */
  isTooEarly: boolean;
  line: string;
  head: string;
}

/** An arrow for each dependency whose two tasks have bars. */
export function arrowsOf(rows: Row[], axis: Axis): Arrow[] {
  const byId = new Map(rows.map((row) => [row.task.id, row]));
  return rows.flatMap((blocked) =>
    blocked.task.blockedBy.flatMap(({ id }) => {
      const blocker = byId.get(id);
      if (!blocker?.span || !blocked.span) return [];
      const from = { x: axis.edgesOf(blocker.span).right, y: middleOf(blocker) };
      const to = { x: axis.edgesOf(blocked.span).left, y: middleOf(blocked) };
      const isOpen = blocker.task.status !== 'DONE' && blocked.task.status !== 'DONE';
      // With no room to turn, it doubles back along the edge of the blocked task's row.
      const detour =
        to.x - from.x < 2 * STUB_PX
          ? `V${to.y - (Math.sign(to.y - from.y) * ROW_PX) / 2}H${to.x - STUB_PX}`
          : '';
      return {
        blocker,
        blocked,
        isTooEarly: isOpen && blocked.span.first < blocker.span.last,
        line: `M${from.x} ${from.y}h${STUB_PX}${detour}V${to.y}H${to.x - 4}`,
        head: `M${to.x} ${to.y}l-5 -3.5v7z`,
      };
    }),
  );
}

const middleOf = ({ index }: Row): number => (index + 0.5) * ROW_PX;
