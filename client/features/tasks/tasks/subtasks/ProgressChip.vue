<script setup lang="ts">
defineProps<{ progress: { done: number; total: number } }>();
</script>

<template>
  <span role="img" class="chip shrink-0 tabular-nums" :aria-label="$t('subtasks.progress', progress)">
    <svg viewBox="0 0 12 12" class="size-3 -rotate-90" fill="none" stroke-width="2">
      <circle cx="6" cy="6" r="5" class="stroke-line-strong" />
      <circle
        cx="6"
        cy="6"
        r="5"
        class="stroke-success"
        :pathLength="progress.total"
        :stroke-dasharray="`${progress.done} ${progress.total}`"
      />
    </svg>
    {{ progress.done }}/{{ progress.total }}
  </span>
</template>
