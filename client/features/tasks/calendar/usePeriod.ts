import { type DateDuration, parseDate } from '@internationalized/date';
import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { addDays, today } from '@/shared/dates.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';

/** The part of time that a view shows. It lives in the URL, where a value that means nothing is ignored. */
export interface Period<Scale extends string = string> {
  /** The day that the view is about: today, unless another was chosen. */
  readonly day: string;
  readonly scale: Scale;
  readonly scales: Scale[];
  /** Whether the view also lists the tasks that have no date. */
  readonly showsUndated: boolean;
  toggleUndated: () => unknown;
  goTo(day: string): Promise<unknown>;
  turn(direction: 1 | -1): Promise<unknown>;
  /** Unlike the others, a step that Back returns from. */
  zoom(scale: Scale, day?: string): Promise<unknown>;
}

/** Keeps clear of the years around which a view could not name its days. */
const isDay = (text: string): boolean =>
  /^[1-8]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text) && addDays(text, 0) === text;

/** `steps` says how far a turn goes at each scale. The first is the default. */
export function usePeriod<Scale extends string>(steps: Record<Scale, { step: DateDuration }>): Period<Scale> {
  const [route, router] = [useRoute(), useRouter()];
  const [date, named, undated] = [useUrlParam('date'), useUrlParam('scale'), useUrlParam('undated')];
  const scales = Object.keys(steps) as [Scale, ...Scale[]];
  const day = computed(() => (isDay(date.value) ? date.value : today.value));
  const scale = computed(() => scales.find((each) => each === named.value) ?? scales[0]);

  const at = (to: string): typeof route.query => ({ ...route.query, date: to === today.value ? [] : to });
  const goTo = (to: string): Promise<unknown> => router.replace({ query: at(to) });

  const period = reactive({
    day,
    scale,
    scales,
    showsUndated: computed(() => undated.value === 'show'),
    toggleUndated: () => (undated.value = undated.value === 'show' ? '' : 'show'),
    goTo,
    turn: (direction: 1 | -1) =>
      goTo(parseDate(day.value)[direction > 0 ? 'add' : 'subtract'](steps[scale.value].step).toString()),
    zoom: (to: Scale, around = day.value) =>
      router.push({ query: { ...at(around), scale: to === scales[0] ? undefined : to } }),
  });
  return period as Period<Scale>;
}
