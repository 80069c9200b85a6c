<script setup lang="ts">
import { unlessComposing } from '../keys.ts';
import { type TextSource, useSavedText } from '../useSavedText.ts';
import GrowingTextarea from './GrowingTextarea.vue';
import SaveState from './SaveState.vue';

const props = defineProps<TextSource & { label: string; readonly?: boolean }>();
const field = useSavedText(props, (text) => text.trim());

/** Focus goes to what holds the field, so that the next Escape or Tab goes on from there. */
function leave(): void {
  const focused = document.activeElement as HTMLElement | null;
  focused?.blur();
  focused?.closest<HTMLElement>('[tabindex]')?.focus();
}
const finish = unlessComposing(leave);
</script>

<template>
  <div>
    <GrowingTextarea
      :model-value="field.text"
      class="peer read-write:hover:bg-hover -mx-2 w-[calc(100%+1rem)]! rounded-md px-2 py-1 text-xl font-semibold"
      :aria-label="label"
      :aria-invalid="Boolean(field.error)"
      :readonly="readonly"
      @update:model-value="field.text = $event.replace(/\s*\n\s*/g, ' ')"
      @blur="field.commit"
      @keydown.enter="finish"
      @keydown.esc="finish"
    />
    <p v-if="field.isDirty && !field.error" class="text-xs text-muted peer-focus:hidden">
      {{ $t('common.unsavedDraft') }}
    </p>
    <SaveState :field="field" one-line />
  </div>
</template>
