<script setup lang="ts">
import { Bookmark, BookmarkPlus, Lock, Pencil, RefreshCw, Trash2 } from '@lucide/vue';
import { computed, defineAsyncComponent, shallowRef, watch } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import type { ViewFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import type { Action } from '@/shared/ui/option.ts';
import { useSavedViews } from './useSavedViews.ts';

const ViewDialog = defineAsyncComponent(() => import('./ViewDialog.vue'));

const { projectId } = defineProps<{ projectId: string }>();
const views = useSavedViews(projectId);
const naming = shallowRef<{ view?: ViewFragment }>();

/** The view that the filters on show were changed from. */
const lastId = shallowRef<string>();
watch(
  () => views.current?.id,
  (id) => (lastId.value = id ?? lastId.value),
  { immediate: true },
);

const openers = computed((): Action[] =>
  views.all.map((view) => ({
    label: view.name,
    icon: view.shared ? Bookmark : Lock,
    checked: view.id === views.current?.id,
    run: () => views.open(view),
  })),
);

const edits = computed((): Action[] => {
  const view = views.all.find(({ id, permissions }) => id === lastId.value && permissions.update);
  const save = { label: t('views.save'), icon: BookmarkPlus, run: () => (naming.value = {}) };
  if (!view) return views.here.query && !views.current ? [save] : [];
  if (!views.current) {
    return [
      {
        label: t('views.update', { name: view.name }),
        icon: RefreshCw,
        run: () => views.update(view, views.here).catch(reportUnsaved),
      },
      save,
    ];
  }
  return [
    { label: t('views.rename'), icon: Pencil, run: () => (naming.value = { view }) },
    { label: t('views.delete'), icon: Trash2, run: () => views.remove(view).catch(reportUnsaved) },
  ];
});

useCommands(() => [
  ...openers.value.map((action) => ({ ...action, label: t('views.open', { name: action.label }) })),
  ...edits.value,
]);
</script>

<template>
  <ActionMenu
    v-if="openers.length + edits.length > 0"
    class="max-w-44 shrink!"
    :class="views.current ? 'text-accent' : 'font-normal text-muted'"
    :label="
      views.current
        ? $t('common.labelled', { label: $t('views.title'), value: views.current.name })
        : $t('views.title')
    "
    :actions="[...openers, ...edits]"
  >
    <Bookmark class="size-3.5" /><span
      dir="auto"
      class="truncate"
      :class="views.current ? 'max-sm:hidden' : 'hidden @3xl:inline'"
      >{{ views.current?.name ?? $t('views.title') }}</span
    >
  </ActionMenu>
  <ViewDialog v-if="naming" :views="views" :view="naming.view" @close="naming = undefined" />
</template>
