import { isEqual } from 'es-toolkit';
import { computed, reactive, type Ref, shallowRef } from 'vue';
import { DAYS_BY_KEY, type Span } from '@/features/tasks/calendar/index.ts';
import { readTask, useKeyboardCarry } from '@/features/tasks/tasks/index.ts';
import { formatDays } from '@/shared/dates.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { type Point, scrollSpeed, usePointerGesture } from '@/shared/usePointerGesture.ts';
import type { Axis } from './axis.ts';
import { type Grip, oneDay, setSpan, shifted, spanOf } from './spans.ts';

interface Chart {
  scroller: Readonly<Ref<HTMLElement | null>>;
  axis: () => Axis;
  /** The width of the titles, which cover the left of the scroller. */
  titlesPx: () => number;
  /** Where a task with no dates starts out. */
  day: () => string;
  reveal: (day: string) => void;
  /** Brings the days to which the keyboard moved a task into the period on show. */
  follow: (span: Span) => void;
  isDrawn: (id: string) => boolean;
}

export interface TimelineDrag {
  /** The task in hand, by pointer or by keyboard. */
  readonly task: Task | undefined;
  /** The days that it would get. */
  readonly span: Span | undefined;
  /** The days to draw a task on. */
  spanOf: (task: Task) => Span | undefined;
  readonly announcement: string;
}

export function useTimelineDrag(chart: Chart): TimelineDrag {
  const [task, span] = [shallowRef<Task>(), shallowRef<Span>()];
  /** A bar that was put down stays there while its change is stored. */
  const landing = shallowRef<{ id: string; span: Span }>();
  let held: { grip: Grip; span: Span; x: number; scrollLeft: number } | undefined;

  function lift(id = ''): boolean {
    const found = readTask(id, true);
    task.value = found?.permissions.update ? found : undefined;
    span.value = task.value && (spanOf(task.value) ?? oneDay(chart.day()));
    return task.value !== undefined;
  }

  async function drop(): Promise<void> {
    if (!task.value || !span.value || isEqual(span.value, spanOf(task.value))) return;
    landing.value = { id: task.value.id, span: span.value };
    await setSpan(readTask(task.value.id, true) ?? task.value, span.value).finally(
      () => (landing.value = undefined),
    );
  }

  function cancel(): void {
    task.value = span.value = held = undefined;
  }

  function grab(handle: HTMLElement, { x }: Point): boolean {
    if (!lift(handle.closest<HTMLElement>('[data-bar]')?.dataset.bar) || !span.value) return false;
    held = {
      grip: handle.dataset.grip as Grip,
      span: span.value,
      x,
      scrollLeft: chart.scroller.value?.scrollLeft ?? 0,
    };
    return true;
  }

  function follow({ x }: Point, elapsed: number): void {
    const scroller = chart.scroller.value;
    if (!held || !scroller) return;
    const { left, right } = scroller.getBoundingClientRect();
    const speed = scrollSpeed(x, left + chart.titlesPx(), right);
    // Not for a bar that merely lies near an edge.
    if (speed * (x - held.x) > 0) scroller.scrollLeft += speed * elapsed;
    const days = Math.round((x - held.x + scroller.scrollLeft - held.scrollLeft) / chart.axis().dayPx);
    const aimed = shifted(held.span, held.grip, days);
    if (!isEqual(aimed, span.value)) span.value = aimed;
  }

  function steer({ key, shiftKey, altKey }: KeyboardEvent): void {
    const days = DAYS_BY_KEY[key];
    if (!span.value || !days) return;
    const grip = shiftKey ? 'end' : altKey ? 'start' : 'bar';
    span.value = shifted(span.value, grip, days);
    chart.reveal(grip === 'end' ? span.value.last : span.value.first);
  }

  usePointerGesture(chart.scroller, { handles: '[data-grip]', lift: grab, follow, drop, cancel });
  const isCarrying = useKeyboardCarry({
    label: () => t('timeline.lift'),
    lift,
    steer,
    drop() {
      if (span.value) chart.follow(span.value);
      return drop();
    },
    cancel,
    isDrawn: chart.isDrawn,
  });

  const announcement = computed(() =>
    isCarrying.value && span.value
      ? t('calendar.carrying', {
          name: task.value?.title,
          days: formatDays(span.value.first, span.value.last, { dateStyle: 'long' }),
        })
      : '',
  );

  function shownSpanOf(each: Task): Span | undefined {
    if (each.id === task.value?.id) return span.value;
    return each.id === landing.value?.id ? landing.value.span : spanOf(each);
  }

  return reactive({ task, span, spanOf: shownSpanOf, announcement });
}
