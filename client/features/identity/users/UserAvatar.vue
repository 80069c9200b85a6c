<script setup lang="ts">
import { CircleUserRound } from '@lucide/vue';
import { computed } from 'vue';
import type { PersonFragment } from '@/shared/generated/graphql.ts';

const { person } = defineProps<{ person: PersonFragment | null | undefined }>();

const initials = computed(() => {
  const letters = (person?.name ?? '').split(/\s+/).map((word) => Array.from(word)[0] ?? '');
  return [letters[0], letters.slice(1).at(-1)].join('').toUpperCase();
});

// The end of an id is random, so it spreads people around the colour wheel.
const colours = computed(() => {
  const hue = parseInt(person?.id.slice(-4) ?? '0', 16) % 360;
  return {
    background: `light-dark(oklch(0.91 0.05 ${hue}), oklch(0.36 0.06 ${hue}))`,
    color: `light-dark(oklch(0.35 0.08 ${hue}), oklch(0.93 0.04 ${hue}))`,
  };
});
</script>

<template>
  <span
    v-if="person"
    aria-hidden="true"
    class="flex size-5 shrink-0 items-center justify-center rounded-full text-[9px] font-semibold before:content-[attr(data-initials)]"
    :data-initials="initials"
    :style="colours"
  />
  <CircleUserRound v-else class="size-5 stroke-1 text-muted" />
</template>
