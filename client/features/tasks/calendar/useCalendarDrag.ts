import { computed, reactive, type Ref, shallowRef } from 'vue';
import { readTask, useKeyboardCarry } from '@/features/tasks/tasks/index.ts';
import { addDays, formatDay } from '@/shared/dates.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { type Ghost, type Point, scrollSpeed, usePointerGesture } from '@/shared/usePointerGesture.ts';
import { DAYS_BY_KEY, type Span } from './days.ts';
import { makeDueOn } from './reschedule.ts';
import type { Period } from './usePeriod.ts';

/** How long a task is held over the button for the next or the last period before it turns. */
const TURN_AFTER_MS = 600;

export interface CalendarDrag {
  /** The task in hand, by pointer or by keyboard. */
  readonly task: Task | undefined;
  /** Where it would land. */
  readonly day: string | undefined;
  /** The task that was put down last, which its day keeps in sight. */
  readonly droppedId: string | undefined;
  readonly ghost: Ghost['value'];
  readonly announcement: string;
}

export function useCalendarDrag(
  surface: Readonly<Ref<HTMLElement | null>>,
  period: Period,
  span: () => Span,
): CalendarDrag {
  const [task, day, droppedId] = [shallowRef<Task>(), shallowRef<string>(), shallowRef<string>()];
  let heldMs = 0;

  function lift(id = ''): boolean {
    const found = readTask(id, true);
    task.value = found?.permissions.update ? found : undefined;
    day.value = task.value && (task.value.dueDate ?? period.day);
    return task.value !== undefined;
  }

  async function drop(): Promise<void> {
    // Someone else may have changed its dates while it was in hand.
    const latest = task.value && readTask(task.value.id, true);
    if (!latest || !day.value || day.value === task.value?.dueDate) return;
    droppedId.value = latest.id;
    await makeDueOn(latest, day.value);
  }

  function cancel(): void {
    task.value = day.value = undefined;
  }

  function follow({ x, y }: Point, elapsed: number): void {
    const under = document.elementFromPoint(x, y);
    day.value = under?.closest<HTMLElement>('[data-day]')?.dataset.day;

    const scroller = under?.closest('[data-days]');
    const box = scroller?.getBoundingClientRect();
    if (box) scroller?.scrollBy(0, scrollSpeed(y, box.top, box.bottom) * elapsed);

    const turn = under?.closest<HTMLElement>('[data-turn]');
    heldMs = turn && heldMs < TURN_AFTER_MS ? heldMs + elapsed : 0;
    if (heldMs >= TURN_AFTER_MS) turn?.click();
  }

  function reveal(to: string): void {
    if (to < span().first || to > span().last) void period.goTo(to);
    else surface.value?.querySelector(`[data-day="${to}"]`)?.scrollIntoView({ block: 'nearest' });
  }

  const ghost = usePointerGesture(surface, {
    handles: '[data-entry]',
    lift: ({ dataset }) => lift(dataset.entry),
    follow,
    drop,
    cancel,
  });

  const isCarrying = useKeyboardCarry({
    label: () => t('calendar.keys.lift'),
    lift,
    steer({ key }) {
      if (!day.value) return;
      day.value = addDays(day.value, DAYS_BY_KEY[key] ?? 0);
      reveal(key === 'Escape' ? (task.value?.dueDate ?? period.day) : day.value);
    },
    drop,
    cancel,
    isDrawn(id) {
      const entry = surface.value?.querySelector(`[data-entry="${id}"]`);
      return (
        entry?.closest<HTMLElement>('[data-day]')?.dataset.day === (readTask(id, true)?.dueDate ?? undefined)
      );
    },
  });

  const announcement = computed(() =>
    isCarrying.value && day.value
      ? t('calendar.carrying', { name: task.value?.title, days: formatDay(day.value, { dateStyle: 'full' }) })
      : '',
  );

  return reactive({ task, day, droppedId, ghost, announcement });
}
