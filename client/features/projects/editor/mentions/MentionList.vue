<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { Candidate } from './useMentionPicker.ts';

defineProps<{ id: string; offered: Candidate[] }>();
defineEmits<{ pick: [candidate: Candidate] }>();
const highlighted = defineModel<number>({ required: true });

const list = useTemplateRef('list');
onMounted(() => list.value?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <ul
    :id="id"
    ref="list"
    role="listbox"
    :aria-label="$t('editor.people')"
    class="absolute inset-x-0 z-10 mt-1 scroll-mb-3 rounded-lg border bg-raised p-1 text-sm shadow-float"
    @mousedown.prevent
  >
    <li
      v-for="(candidate, index) in offered"
      :id="`${id}-${index}`"
      :key="candidate.handle"
      role="option"
      class="option aria-selected:bg-active"
      :aria-selected="index === highlighted"
      @mousemove="highlighted = index"
      @click="$emit('pick', candidate)"
    >
      <UserAvatar :person="candidate.user" />
      <span dir="auto" class="max-w-3/5 shrink-0 truncate">{{ candidate.user.name }}</span>
      <span class="truncate text-xs text-muted">{{ candidate.user.email }}</span>
    </li>
  </ul>
</template>
