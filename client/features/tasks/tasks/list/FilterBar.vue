<script setup lang="ts">
import { ListChecks, X } from '@lucide/vue';
import { useQuery } from '@vue/apollo-composable';
import { computed, h } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { CollaboratorsDocument, type PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import type { Option } from '@/shared/ui/option.ts';
import SearchField from '@/shared/ui/SearchField.vue';
import { useMembers } from '../assignee/useMembers.ts';
import { priorityOptions, statusOptions } from '../fields/options.ts';
import { useSelection } from '../selection/useSelection.ts';
import DeletedLabelsNote from './DeletedLabelsNote.vue';
import FilterPicker from './FilterPicker.vue';
import { DUE_RANGES, useTaskFilter } from './useTaskFilter.ts';

const { projectId } = defineProps<{ projectId: string }>();
const filters = useTaskFilter();
const session = useSession();
const selection = useSelection();
const people = useQuery(CollaboratorsDocument, () => ({ id: projectId }));
refetchWhenStale(people);

function optionFor(person: PersonFragment | null): Option {
  const icon: Option['icon'] = () => h(UserAvatar, { person });
  if (!person) return { value: 'none', label: t('users.nobody'), icon };
  return person.id === session.userId
    ? { value: 'me', label: t('filters.me'), icon }
    : { value: person.id, label: person.name, icon };
}

const current = computed(() => [null, ...(people.result.value?.project.collaborators ?? [])].map(optionFor));

// A view may name someone who has left. Their tasks are still theirs, so the filter holds, and must show.
const isUnlisted = computed(
  () =>
    Boolean(people.result.value && filters.filter.assigneeId) &&
    !current.value.some(({ value }) => value === filters.assignee),
);
const members = useMembers([projectId], () => isUnlisted.value);
const assigneeOptions = computed(() => {
  if (!isUnlisted.value) return current.value;
  const id = filters.assignee;
  const person =
    members.former.find((each) => each.id === id) ??
    ({ __typename: 'User', id, name: t('filters.formerMember') } as const);
  return [...current.value, { ...optionFor(person), value: id }];
});
const archivedOptions = computed(() =>
  ['include', 'only'].map((value) => ({ value, label: t(`filters.archived.${value}`) })),
);
const dueOptions = computed(() =>
  Object.keys(DUE_RANGES).map((value) => ({ value, label: t(`filters.due.${value}`) })),
);
</script>

<template>
  <div class="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-2 lg:ps-5">
    <SearchField
      v-model="filters.search"
      class="min-w-32 flex-1 @xl:w-36 @xl:flex-none @3xl:w-52"
      :label="$t('filters.search')"
    />
    <div class="order-last flex w-full min-w-0 @xl:order-none @xl:w-auto @xl:flex-1">
      <div class="flex gap-0.5 overflow-x-auto mask-r-from-[calc(100%-1rem)] pe-3">
        <FilterPicker
          v-model="filters.status"
          :label="$t('tasks.status')"
          :options="statusOptions"
          multiple
        />
        <FilterPicker
          v-model="filters.priority"
          :label="$t('tasks.priority')"
          :options="priorityOptions"
          multiple
        />
        <FilterPicker
          v-model="filters.assignee"
          :label="$t('tasks.assignee')"
          :options="assigneeOptions"
          searchable
        />
        <ExtensionPoint name="filter.picker" :project-id="projectId" />
        <FilterPicker v-model="filters.due" :label="$t('filters.due.label')" :options="dueOptions" />
        <FilterPicker
          v-model="filters.archived"
          :label="$t('filters.archived.label')"
          :options="archivedOptions"
        />
      </div>
      <IconButton v-if="filters.isActive" :icon="X" :label="$t('filters.clear')" @click="filters.clear" />
    </div>
    <ExtensionPoint name="filter.actions" :project-id="projectId" />
    <slot />
    <IconButton
      v-if="selection.canSelect"
      class="pointer-fine:hidden"
      :icon="ListChecks"
      :label="$t('selection.start')"
      :aria-pressed="selection.isActive"
      @click="selection.isActive ? selection.clear() : selection.start()"
    />
    <DeletedLabelsNote />
  </div>
</template>
