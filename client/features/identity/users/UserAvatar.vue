<script setup lang="ts">
import { CircleUserRound } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { isOffline } from '@/shared/api/connection.ts';
import type { PersonFragment } from '@/shared/generated/graphql.ts';

const { person } = defineProps<{ person: PersonFragment | null | undefined }>();

// A picture that did not load gets another try when the connection is back.
const failedUrl = ref<string | null>();
watch(isOffline, (is) => is || (failedUrl.value = undefined));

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
  <img
    v-if="person?.pictureUrl && person.pictureUrl !== failedUrl"
    alt=""
    draggable="false"
    class="size-5 max-w-none shrink-0 rounded-full bg-active object-cover"
    :src="person.pictureUrl"
    @error="failedUrl = person.pictureUrl"
  />
  <span
    v-else-if="person"
    aria-hidden="true"
    class="flex size-5 shrink-0 items-center justify-center rounded-full text-[9px] font-semibold before:content-[attr(data-initials)]"
    :data-initials="initials"
    :style="colours"
  />
  <CircleUserRound v-else class="size-5 stroke-1 text-muted" />
</template>
