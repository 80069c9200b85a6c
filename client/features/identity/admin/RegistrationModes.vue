<script setup lang="ts">
import type { Registration } from '@/shared/generated/graphql.ts';

/** From the loosest to the strictest. */
const MODES: Registration[] = ['OPEN', 'INVITE', 'CLOSED'];

defineProps<{ limit: Registration }>();
const chosen = defineModel<Registration>({ required: true });
</script>

<template>
  <div role="radiogroup" class="divide-y rounded-lg border" :aria-label="$t('admin.registration')">
    <label
      v-for="(mode, strictness) in MODES"
      :key="mode"
      class="flex cursor-pointer items-center gap-3 p-3 has-disabled:cursor-default has-disabled:opacity-60"
    >
      <input
        v-model="chosen"
        type="radio"
        name="registration"
        class="size-4 shrink-0 accent-accent-fill"
        :value="mode"
        :disabled="strictness < MODES.indexOf(limit)"
      />
      <span>
        <span class="block font-medium">{{ $t(`admin.modes.${mode}`) }}</span>
        <span class="mt-0.5 block text-xs text-muted">{{ $t(`admin.modeHints.${mode}`) }}</span>
      </span>
    </label>
  </div>
  <p v-if="limit !== 'OPEN'" class="mt-2 text-xs text-muted">
    {{ $t('admin.limited', { value: limit.toLowerCase() }) }}
  </p>
</template>
