<script setup lang="ts">
import { Star as StarIcon } from '@lucide/vue';
import { computed } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { addStar, removeStar } from './changes.ts';
import { type Star, useStars } from './useStars.ts';

const { project, view } = defineProps<Pick<Star, 'project' | 'view'>>();
const stars = useStars();

const star = computed((): Star => ({ __typename: 'Star', id: (view ?? project).id, project, view }));
const isStarred = computed(() => stars.value?.some(({ id }) => id === star.value.id));
const isOffered = computed(() => isStarred.value !== undefined && !project.archivedAt);
const label = computed(() => t(`stars.${view ? 'view' : 'project'}.${isStarred.value ? 'remove' : 'add'}`));

const toggle = (): unknown => (isStarred.value ? removeStar : addStar)(star.value);

useCommands(() =>
  isOffered.value ? [{ label: label.value, group: 'project', icon: StarIcon, run: toggle }] : [],
);
</script>

<template>
  <IconButton
    v-if="isOffered"
    :class="{ 'text-accent *:fill-current': isStarred }"
    :icon="StarIcon"
    :label="label"
    @click="toggle"
  />
</template>
