<script setup lang="ts">
import { useId, useTemplateRef, watchPostEffect } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { unlessComposing } from '@/shared/keys.ts';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import { useMentionPicker } from './useMentionPicker.ts';

defineOptions({ inheritAttrs: false });
const { projectId } = defineProps<{ projectId: string }>();
const emit = defineEmits<{ submit: []; escape: [] }>();
const text = defineModel<string>({ required: true });

const [textarea, list, listId] = [useTemplateRef('textarea'), useTemplateRef('list'), useId()];
const picker = useMentionPicker(projectId, () => textarea.value?.element);
watchPostEffect(() => list.value?.scrollIntoView({ block: 'nearest' }));

function actionOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const candidate = picker.offered[picker.highlighted];
  if (key === 'Enter' && (ctrlKey || metaKey)) return () => emit('submit');
  if (key === 'Escape') return candidate ? picker.dismiss : () => emit('escape');
  if (!candidate || shiftKey) return undefined;
  if (key === 'Enter' || key === 'Tab') return () => picker.pick(candidate);
  if (key === 'ArrowDown' || key === 'ArrowUp') return () => picker.step(key === 'ArrowDown' ? 1 : -1);
  return undefined;
}

function press(event: KeyboardEvent): void {
  const action = actionOf(event);
  if (action) unlessComposing(action)(event);
}

defineExpose({ focus: (): void => textarea.value?.element?.focus() });
</script>

<template>
  <div class="relative">
    <GrowingTextarea
      ref="textarea"
      v-model="text"
      v-bind="$attrs"
      class="field leading-relaxed"
      aria-autocomplete="list"
      :aria-controls="list ? listId : undefined"
      :aria-activedescendant="list ? `${listId}-${picker.highlighted}` : undefined"
      @keydown="press"
      @input="picker.read"
      @keyup="picker.read"
      @click="picker.read"
      @blur="picker.read"
    />
    <ul
      v-if="picker.offered.length > 0"
      :id="listId"
      ref="list"
      role="listbox"
      :aria-label="$t('comments.mention')"
      class="absolute inset-x-0 top-full z-10 mt-1 scroll-mb-3 rounded-lg border bg-raised p-1 shadow-float"
      @mousedown.prevent
    >
      <li
        v-for="(candidate, index) in picker.offered"
        :id="`${listId}-${index}`"
        :key="candidate.handle"
        role="option"
        class="option aria-selected:bg-active"
        :aria-selected="index === picker.highlighted"
        @mousemove="picker.highlighted = index"
        @click="picker.pick(candidate)"
      >
        <UserAvatar :person="candidate.user" />
        <span dir="auto" class="max-w-3/5 shrink-0 truncate">{{ candidate.user.name }}</span>
        <span class="truncate text-xs text-muted">{{ candidate.user.email }}</span>
      </li>
    </ul>
  </div>
</template>
