<script setup lang="ts">
import type { StateCommand } from '@codemirror/state';
import { AtSign, Bold, ImagePlus, Italic, Link, List, ListTodo } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '@/shared/i18n.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { editLink, startMention, toggleBold, toggleItalic } from './codemirror/formatting.ts';
import { toggleList } from './codemirror/lists.ts';

/** What the keyboard's shortcuts do, for touch. */
const { mentions } = defineProps<{ mentions: boolean; images: boolean }>();
defineEmits<{ run: [command: StateCommand]; image: [] }>();

const tools = computed(() => [
  { label: t('editor.bold'), icon: Bold, command: toggleBold },
  { label: t('editor.italic'), icon: Italic, command: toggleItalic },
  { label: t('editor.link'), icon: Link, command: editLink },
  { label: t('editor.list'), icon: List, command: toggleList(false) },
  { label: t('editor.checklist'), icon: ListTodo, command: toggleList(true) },
  ...(mentions ? [{ label: t('editor.mention'), icon: AtSign, command: startMention }] : []),
]);
</script>

<template>
  <!-- The field keeps the focus, and so the phone its keyboard. -->
  <div
    role="group"
    :aria-label="$t('editor.formatting')"
    class="sticky -bottom-5 m-px flex overflow-x-auto rounded-b-md bg-surface text-sm in-[dialog]:bg-raised"
    @mousedown.prevent
  >
    <IconButton
      v-for="{ label, icon, command } in tools"
      :key="label"
      :label="label"
      :icon="icon"
      tabindex="-1"
      @click="$emit('run', command)"
    />
    <IconButton
      v-if="images"
      :label="$t('editor.image')"
      :icon="ImagePlus"
      tabindex="-1"
      @click="$emit('image')"
    />
    <slot />
  </div>
</template>
