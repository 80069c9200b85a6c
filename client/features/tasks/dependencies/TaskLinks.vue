<script setup lang="ts">
import { Lock, X } from '@lucide/vue';
import { useQuery } from '@vue/apollo-composable';
import { computed, onBeforeUnmount, ref } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { refreshLater, staleWork } from '@/shared/api/staleness.ts';
import { type TaskDetailFragment, TaskLinksDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import LinkedTask from './LinkedTask.vue';
import LinkPicker from './LinkPicker.vue';
import { present, removeHiddenLinks, setLink } from './links.ts';

const { task } = defineProps<{ task: TaskDetailFragment }>();

const query = useQuery(TaskLinksDocument, { id: task.id });
refetchOnEvents(query, ({ type }) => type.startsWith('dependency.'));
// A link from another project leaves no event in this one.
staleWork.on(() => query.query.value?.refetch().catch(refreshLater));

const links = computed(() => query.result.value?.task);
const blockers = computed(() => present(task.blockedBy));
const hidden = computed(() => links.value?.hiddenBlockerCount ?? 0);
const isBlocked = computed(() => blockers.value.length + hidden.value > 0);
const blocked = computed(() => present(links.value?.blocks.nodes ?? []));
const unlisted = computed(() =>
  links.value ? links.value.blocks.totalCount - links.value.blocks.nodes.length : 0,
);
const linkedIds = computed(() => [task, ...blockers.value, ...blocked.value].map(({ id }) => id));

const errors = ref<{ blockedBy?: string; blocks?: string }>({});
let isMounted = true;
onBeforeUnmount(() => (isMounted = false));

function watchOver(row: keyof typeof errors.value, sent: Promise<unknown>): void {
  errors.value = {};
  sent.catch((error: unknown) => {
    if (isMounted) errors.value[row] = t('errors.notSaved', { reason: summaryOf(error) });
    else reportUnsaved(error);
  });
}
</script>

<template>
  <section v-if="isBlocked || task.permissions.update" :class="{ 'w-full': isBlocked || errors.blockedBy }">
    <h2 v-if="isBlocked" class="section-title mb-1.5">{{ $t('dependencies.blockedBy') }}</h2>
    <LinkedTask
      v-for="blocker in blockers"
      :key="blocker.id"
      :task="blocker"
      :removable="task.permissions.update"
      @remove="watchOver('blockedBy', setLink(task, blocker, false))"
    />
    <div v-if="hidden > 0" class="-me-2 flex min-h-8 items-center gap-2 text-muted">
      <Lock /><span class="flex-1">{{ $t('dependencies.hidden', hidden) }}</span>
      <IconButton
        v-if="task.permissions.update"
        :icon="X"
        :label="$t('dependencies.removeHidden', hidden)"
        @click="watchOver('blockedBy', removeHiddenLinks(task))"
      />
    </div>
    <LinkPicker
      v-if="task.permissions.update"
      :label="$t('dependencies.addBlocker')"
      :project-id="task.projectId"
      :offers="({ id }) => !linkedIds.includes(id)"
      @pick="watchOver('blockedBy', setLink(task, $event, true))"
    />
    <FieldError :message="errors.blockedBy" />
  </section>
  <section v-if="blocked.length > 0 || errors.blocks" class="w-full">
    <h2 class="section-title mb-1.5">{{ $t('dependencies.blocks') }}</h2>
    <LinkedTask
      v-for="other in blocked"
      :key="other.id"
      :task="other"
      :removable="other.permissions.update"
      @remove="watchOver('blocks', setLink(other, task, false))"
    />
    <p v-if="unlisted > 0" class="py-1.5 text-muted">
      {{ $t('dependencies.more', { count: unlisted }) }}
    </p>
    <LinkPicker
      v-if="task.permissions.update"
      :label="$t('dependencies.addBlocked')"
      :project-id="task.projectId"
      :offers="({ id, permissions }) => permissions.update && !linkedIds.includes(id)"
      @pick="watchOver('blocks', setLink($event, task, true))"
    />
    <FieldError :message="errors.blocks" />
  </section>
</template>
