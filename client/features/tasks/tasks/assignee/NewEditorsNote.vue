<script setup lang="ts">
import { UserPlus } from '@lucide/vue';
import { differenceBy, uniqBy } from 'es-toolkit';
import { computed } from 'vue';
import type { PersonFragment } from '@/shared/generated/graphql.ts';
import { formatLocale } from '@/shared/region.ts';
import { isolate } from '@/shared/text.ts';
import { useMembers } from './useMembers.ts';

/** Names those of the new tasks' assignees whom the tasks would let into the project. */
const { projectId, assignees } = defineProps<{ projectId: string; assignees: PersonFragment[] }>();
const members = useMembers([projectId], () => assignees.length > 0);

const idOf = ({ id }: PersonFragment): string => id;
const names = computed(() =>
  members.current
    ? differenceBy(uniqBy(assignees, idOf), [...members.current, ...members.former], idOf).map(({ name }) =>
        isolate(name),
      )
    : [],
);
</script>

<template>
  <p v-if="names.length > 0" role="status" class="mt-3 flex gap-2 text-xs wrap-anywhere text-muted">
    <UserPlus />
    {{ $t('tasks.newEditors', { names: new Intl.ListFormat(formatLocale()).format(names) }, names.length) }}
  </p>
</template>
