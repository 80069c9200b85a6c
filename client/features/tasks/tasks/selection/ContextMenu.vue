<script setup lang="ts">
import { ListChecks } from '@lucide/vue';
import { computed, nextTick, shallowRef } from 'vue';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Option } from '@/shared/ui/option.ts';
import OptionList from '@/shared/ui/OptionList.vue';
import PopoverPanel from '@/shared/ui/PopoverPanel.vue';
import { useContextGesture } from '@/shared/useContextGesture.ts';
import type { Point } from '@/shared/usePointerGesture.ts';
import FieldChoices from '../fields/FieldChoices.vue';
import { labelKeyOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { linkAt } from './focus.ts';
import { useSelection } from './useSelection.ts';
import { type PossibleAction, useTaskActions } from './useTaskActions.ts';

/** With a `field`, its choices have taken the place of the actions. */
const menu = shallowRef<{ at: Point; link?: HTMLElement; tasks: Task[]; field?: FieldName }>();
const anchor = shallowRef<HTMLElement>();
const [selection, actions, isInUse] = [useSelection(), useTaskActions(), useFieldsInUse()];

const tasksAt = (target: Element): Task[] => selection.tasksWith(linkAt(target)?.dataset.task ?? '');

useContextGesture(
  (target) => actions.of(tasksAt(target)).some(({ suits }) => suits),
  (target, at) => {
    const opened = { at, link: linkAt(target), tasks: tasksAt(target) };
    // One that is open must go first, or it would stay where it is.
    menu.value = undefined;
    void nextTick(() => (menu.value = opened));
  },
);

const entries = computed((): PossibleAction[] => {
  const { tasks = [], link } = menu.value ?? {};
  const [first] = tasks;
  const select = {
    label: t('selection.toggle'),
    icon: ListChecks,
    keys: ['x'],
    suits: Boolean(first?.permissions.update) && selection.canSelect && !selection.has(first?.id ?? ''),
    run: () => selection.startWith(first?.id ?? ''),
  };
  return actions
    .of(tasks, link)
    .toSpliced(-2, 0, select)
    .filter(({ suits, field }) => suits && (!field || isInUse(field)));
});
const options = computed((): Option[] =>
  entries.value.map(({ label, icon, keys, field }, index, all) => ({
    isSetOff: !field && Boolean(all[index - 1]?.field),
    value: label,
    label: field ? t(labelKeyOf(field)) : label,
    icon,
    keys: keys?.[0],
  })),
);

function close(): void {
  menu.value?.link?.focus({ preventScroll: true });
  menu.value = undefined;
}

function pick(label: string): void {
  const { field, run } = entries.value.find((each) => each.label === label) ?? {};
  if (field && menu.value) menu.value = { ...menu.value, field };
  else {
    close();
    void nextTick(() => run?.());
  }
}
</script>

<template>
  <span v-if="menu" ref="anchor" class="fixed" :style="{ left: `${menu.at.x}px`, top: `${menu.at.y}px` }" />
  <PopoverPanel
    v-if="menu && anchor"
    :key="menu.field"
    :anchor="anchor"
    :label="$t('tasks.actions')"
    shifts
    @escape="close"
    @leave="menu = undefined"
  >
    <FieldChoices v-if="menu.field" :field="menu.field" :ids="menu.tasks.map(({ id }) => id)" @done="close" />
    <OptionList
      v-else
      class="min-w-64! [&_[role=listbox]]:max-h-none"
      :label="$t('tasks.actions')"
      :options="options"
      @pick="pick"
    />
  </PopoverPanel>
</template>
