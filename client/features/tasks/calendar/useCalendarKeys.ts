import { useEventListener } from '@vueuse/core';
import { nextTick, type Ref } from 'vue';
import { onFocusedTask } from '@/features/tasks/tasks/index.ts';
import { useCommands } from '@/shared/commands.ts';
import { addDays } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import { DAYS_BY_KEY } from './days.ts';
import type { Period } from './usePeriod.ts';

/** The arrow keys lead from day to day, and from a task to those of the days beside it. */
export function useCalendarKeys(surface: Readonly<Ref<HTMLElement | null>>, period: Period): void {
  async function focusDay(day: string): Promise<void> {
    await period.goTo(day);
    await nextTick();
    surface.value?.querySelector<HTMLElement>(`[data-day-button="${day}"]`)?.focus();
  }

  useEventListener(surface, 'keydown', (event: KeyboardEvent) => {
    const [from, step] = [(event.target as HTMLElement).dataset.dayButton, DAYS_BY_KEY[event.key]];
    if (!from || !step || event.shiftKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    void focusDay(addDays(from, step));
  });

  function focusAcross(step: 1 | -1): void {
    const firsts = [...(surface.value?.querySelectorAll<HTMLElement>('li:first-child [data-task]') ?? [])];
    const here = firsts.findIndex((link) => link.closest('ul')?.contains(document.activeElement));
    firsts[here + step]?.focus();
  }

  const across = { ...onFocusedTask, repeats: true };
  useCommands(() => [
    { ...across, label: t('calendar.keys.left'), keys: ['arrowleft'], run: () => focusAcross(-1) },
    { ...across, label: t('calendar.keys.right'), keys: ['arrowright'], run: () => focusAcross(1) },
  ]);
}
