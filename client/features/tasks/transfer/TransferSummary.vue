<script setup lang="ts">
import { BellOff, Columns3, CornerLeftUp, Tag, UserMinus } from '@lucide/vue';
import { differenceBy, uniq } from 'es-toolkit';
import { computed } from 'vue';
import type { TransferPreviewQuery } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatLocale, formatNumber } from '@/shared/region.ts';
import { foldCase, isolate } from '@/shared/text.ts';

const MAX_NAMED = 5;

const { preview } = defineProps<{ preview: TransferPreviewQuery['taskTransferPreview'] }>();

const quoted = (name: string): string => t('transfer.quoted', { name });

function listOf(names: string[]): string {
  const more =
    names.length > MAX_NAMED ? [t('transfer.more', { n: formatNumber(names.length - MAX_NAMED) })] : [];
  return new Intl.ListFormat(formatLocale()).format([...names.slice(0, MAX_NAMED).map(isolate), ...more]);
}

/** No sentence for no names. */
const say = (key: string, names: string[]): string[] =>
  names.length > 0 ? [t(`transfer.losses.${key}`, { names: listOf(names) }, names.length)] : [];

const losses = computed(() => {
  const { changedColumns, droppedLabels, droppedAssignees, droppedWatchers, parentsLeftBehind } = preview;
  const columns = changedColumns.map(({ from, to }) =>
    t(foldCase(from.name) === foldCase(to.name) ? 'transfer.losses.status' : 'transfer.losses.column', {
      from: from.name,
      to: to.name,
    }),
  );
  const watchers = differenceBy(droppedWatchers, droppedAssignees, ({ id }) => id);
  return [
    { icon: Columns3, texts: uniq(columns) },
    { icon: Tag, texts: say('labels', uniq(droppedLabels.map(({ name }) => quoted(name)))) },
    {
      icon: UserMinus,
      texts: say(
        'assignees',
        droppedAssignees.map(({ name }) => name),
      ),
    },
    {
      icon: BellOff,
      texts: say(
        'watchers',
        watchers.map(({ name }) => name),
      ),
    },
    {
      icon: CornerLeftUp,
      texts: say(
        'parents',
        parentsLeftBehind.map(({ title }) => quoted(title)),
      ),
    },
  ].flatMap(({ icon, texts }) => texts.map((text) => ({ icon, text })));
});
</script>

<template>
  <p class="text-muted">
    {{ $t('transfer.carried', preview.subtaskCount) }} {{ $t('transfer.renumbered', preview.taskCount) }}
  </p>
  <template v-if="losses.length > 0">
    <h3 class="section-title mt-4 mb-2">{{ $t('transfer.lossesTitle') }}</h3>
    <ul class="space-y-2">
      <li v-for="{ icon, text } in losses" :key="text" class="flex gap-2.5">
        <component :is="icon" class="mt-0.5 text-muted" />
        <span class="min-w-0 wrap-anywhere">{{ text }}</span>
      </li>
    </ul>
  </template>
</template>
