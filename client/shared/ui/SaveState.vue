<script setup lang="ts">
import { joinVersions } from '../text.ts';
import type { SavedText } from '../useSavedText.ts';
import FieldError from './FieldError.vue';

const { field, oneLine = false } = defineProps<{ field: SavedText; oneLine?: boolean }>();

function keepBoth(): void {
  const theirs = field.theirs ?? '';
  void field.settle(oneLine ? `${theirs} / ${field.text}` : joinVersions(theirs, field.text));
}
</script>

<template>
  <div
    v-if="field.theirs !== undefined"
    role="alert"
    class="mt-2 space-y-2 rounded-lg border border-progress p-3"
  >
    <p class="text-xs font-medium text-warning">{{ $t('clash.title') }}</p>
    <p dir="auto" class="rounded-md bg-hover p-2 leading-relaxed wrap-anywhere whitespace-pre-wrap">
      {{ field.theirs || $t('clash.empty') }}
    </p>
    <div class="flex flex-wrap gap-2">
      <button type="button" class="button button-primary" @click="keepBoth">{{ $t('clash.both') }}</button>
      <button type="button" class="button button-outline" @click="field.settle(field.text)">
        {{ $t('clash.mine') }}
      </button>
      <button type="button" class="button button-outline" @click="field.discard">
        {{ $t('clash.theirs') }}
      </button>
    </div>
  </div>
  <div v-else-if="field.error" class="flex flex-wrap items-baseline gap-x-3 text-xs">
    <FieldError :message="$t('errors.notSaved', { reason: field.error })" />
    <button type="button" class="cursor-pointer font-medium underline" @click="field.commit">
      {{ $t('common.retry') }}
    </button>
    <button type="button" class="cursor-pointer font-medium underline" @click="field.discard">
      {{ $t('common.discard') }}
    </button>
  </div>
</template>
