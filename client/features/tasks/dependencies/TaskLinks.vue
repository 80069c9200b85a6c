<script setup lang="ts">
import { Lock, X } from '@lucide/vue';
import { computed } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { refreshLater, staleWork } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type TaskDetailFragment, TaskLinksDocument } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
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
</script>

<template>
  <section v-if="isBlocked || task.permissions.update" :class="{ 'w-full': isBlocked }">
    <h2 v-if="isBlocked" class="section-title mb-1.5">{{ $t('dependencies.blockedBy') }}</h2>
    <LinkedTask
      v-for="blocker in blockers"
      :key="blocker.id"
      :task="blocker"
      :removable="task.permissions.update"
      @remove="setLink(task, blocker, false)"
    />
    <div v-if="hidden > 0" class="-me-2 flex min-h-8 items-center gap-2 text-muted">
      <Lock /><span class="flex-1">{{ $t('dependencies.hidden', hidden) }}</span>
      <IconButton
        v-if="task.permissions.update"
        :icon="X"
        :label="$t('dependencies.removeHidden', hidden)"
        @click="removeHiddenLinks(task).catch(reportUnsaved)"
      />
    </div>
    <LinkPicker
      v-if="task.permissions.update"
      :label="$t('dependencies.addBlocker')"
      :project-id="task.projectId"
      :offers="({ id }) => !linkedIds.includes(id)"
      @pick="setLink(task, $event, true)"
    />
  </section>
  <section v-if="blocked.length > 0" class="w-full">
    <h2 class="section-title mb-1.5">{{ $t('dependencies.blocks') }}</h2>
    <LinkedTask
      v-for="other in blocked"
      :key="other.id"
      :task="other"
      :removable="other.permissions.update"
      @remove="setLink(other, task, false)"
    />
    <p v-if="unlisted > 0" class="py-1.5 text-muted">
      {{ $t('dependencies.more', { count: unlisted }) }}
    </p>
    <LinkPicker
      v-if="task.permissions.update"
      :label="$t('dependencies.addBlocked')"
      :project-id="task.projectId"
      :offers="({ id, permissions }) => permissions.update && !linkedIds.includes(id)"
      @pick="setLink($event, task, true)"
    />
  </section>
</template>
