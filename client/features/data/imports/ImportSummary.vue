<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { pickBy } from 'es-toolkit';
import { computed } from 'vue';
import type { ImportReply } from '#common/imports';
import { formatNumber } from '@/shared/region.ts';

const { report } = defineProps<{ report: ImportReply }>();
const counts = computed(() =>
  pickBy(report.counts, (count, kind) => kind === 'tasks' || count > (kind === 'projects' ? 1 : 0)),
);
</script>

<template>
  <dl class="flex flex-wrap gap-x-8 gap-y-3">
    <div v-for="(count, kind) in counts" :key="kind">
      <dt class="section-title">{{ $t(`imports.counts.${kind}`) }}</dt>
      <dd class="text-base font-semibold tabular-nums">{{ formatNumber(count ?? 0) }}</dd>
    </div>
  </dl>
  <section v-if="report.warnings.length > 0">
    <h3 class="mb-2 font-medium">{{ $t('imports.warnings') }}</h3>
    <!-- The server words them, in English. -->
    <ul class="space-y-1.5" lang="en">
      <li v-for="warning in report.warnings" :key="warning" class="flex gap-2.5 wrap-anywhere text-muted">
        <TriangleAlert class="mt-0.5 shrink-0 text-warning" />{{ warning }}
      </li>
    </ul>
  </section>
</template>
