<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import { computed } from 'vue';
import type { Entry, Refusal } from '@/shared/outbox/change.ts';
import { kinds } from '@/shared/outbox/kinds.ts';
import { giveUp, isClash, keepBoth, keepMine } from '@/shared/outbox/refusals.ts';
import ChangeText from './ChangeText.vue';
import { reasonFor } from './reason.ts';

const { entry, refusal } = defineProps<{ entry: Entry; refusal: Refusal }>();
const clashes = computed(() => isClash(refusal));
const isShort = computed(() => `${entry.text}${refusal.theirs}`.length < 80);
// The clipboard API needs HTTPS, which a server on a team's own network often lacks.
const { copy, copied } = useClipboard({ legacy: true });
</script>

<template>
  <div class="@container space-y-2">
    <p class="text-xs font-medium" :class="clashes ? 'text-warning' : 'text-danger'">
      {{ reasonFor(refusal) }}
    </p>
    <div v-if="clashes" class="grid gap-2" :class="isShort ? 'grid-cols-2' : '@md:grid-cols-2'">
      <ChangeText :caption="$t('offline.mine')" :text="entry.text ?? ''" :other="refusal.theirs" />
      <ChangeText :caption="$t('offline.theirs')" :text="refusal.theirs ?? ''" :other="entry.text" />
    </div>
    <ChangeText v-else-if="entry.text" :text="entry.text" />
    <div class="flex flex-wrap gap-2">
      <button type="button" class="button button-outline" @click="keepMine(entry)">
        {{ $t(clashes ? 'clash.mine' : 'common.retry') }}
      </button>
      <button type="button" class="button button-outline" @click="giveUp(entry)">
        {{ $t(clashes ? 'clash.theirs' : 'common.discard') }}
      </button>
      <button
        v-if="clashes && kinds.get(entry.kind)?.merges"
        type="button"
        class="button button-outline"
        @click="keepBoth(entry)"
      >
        {{ $t('clash.both') }}
      </button>
      <button v-if="entry.text" type="button" class="button text-muted" @click="copy(entry.text)">
        <component :is="copied ? Check : Copy" />{{ $t(copied ? 'common.copied' : 'common.copy') }}
      </button>
    </div>
  </div>
</template>
