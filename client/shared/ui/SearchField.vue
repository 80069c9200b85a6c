<script setup lang="ts">
import { Search } from '@lucide/vue';
import { debounce } from 'es-toolkit';
import { onBeforeUnmount, ref, watch } from 'vue';

const TYPING_PAUSE_MS = 150;

defineProps<{ label: string }>();
const search = defineModel<string>({ required: true });
const typed = ref(search.value);
let published = search.value;

const publish = debounce(() => (search.value = published = typed.value), TYPING_PAUSE_MS);
// Its own value coming back must not replace what has been typed since.
watch(search, (value) => {
  if (value !== published) typed.value = published = value;
});
onBeforeUnmount(() => publish.cancel());
</script>

<template>
  <label class="relative flex items-center">
    <Search class="pointer-events-none absolute start-2 size-3.5 text-muted" />
    <input
      v-model="typed"
      dir="auto"
      type="search"
      maxlength="200"
      class="field h-8 min-h-0 border-line pl-7 pointer-coarse:h-9"
      :placeholder="label"
      :aria-label="label"
      @input="publish"
    />
  </label>
</template>
