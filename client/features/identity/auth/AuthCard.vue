<script setup lang="ts">
import { onMounted, useTemplateRef, watchEffect } from 'vue';
import AppLogo from '@/shared/ui/AppLogo.vue';

/** Without `action` it only says something. */
const { title } = defineProps<{ title: string; action?: string; pending?: boolean }>();
defineEmits<{ submit: [] }>();

watchEffect(() => (document.title = title));

// A browser honours `autofocus` only on the first of these pages that it shows.
const form = useTemplateRef('form');
onMounted(() => form.value?.querySelector<HTMLElement>('[autofocus]')?.focus());
</script>

<template>
  <main class="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 p-4 pb-[12dvh]">
    <AppLogo class="justify-center text-lg *:size-7" />
    <form
      ref="form"
      class="space-y-4 rounded-xl border bg-surface p-6"
      novalidate
      @submit.prevent="$emit('submit')"
    >
      <h1 class="text-lg font-semibold">{{ title }}</h1>
      <slot />
      <button v-if="action" class="button button-primary h-9 w-full" :aria-busy="pending">
        {{ action }}
      </button>
    </form>
    <p class="text-center text-muted *:font-medium *:text-accent *:underline *:underline-offset-2">
      <slot name="footer" />
    </p>
  </main>
</template>
