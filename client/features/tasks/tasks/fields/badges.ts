// The marks of the rows in taskFields.ts that need no component of their own.
import { type FunctionalComponent, h, type VNode } from 'vue';
import { formatDay, localDay } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';

/** `name` is the message key of the field. */
export function chip(name: string, icon: FunctionalComponent, value: string): VNode {
  const label = t('common.labelled', { label: t(name), value });
  return h('span', { role: 'img', class: 'chip shrink-0 tabular-nums', 'aria-label': label, title: label }, [
    h(icon, { class: 'size-3' }),
    value,
  ]);
}

export const instantChip = (name: string, icon: FunctionalComponent, instant: string): VNode =>
  chip(name, icon, formatDay(localDay(new Date(instant))));
