<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ImportTargetDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import { useIncomingFiles } from '@/shared/useIncomingFiles.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import FileImport from './FileImport.vue';

const projectId = useUrlParam('project');
const query = useQuery(
  ImportTargetDocument,
  () => ({ id: projectId.value }),
  () => ({ enabled: projectId.value !== '' }),
);
const project = computed(() => (projectId.value ? query.result.value?.project : undefined));

const file = shallowRef<File>();
/** Each file starts afresh, the same one chosen twice too. */
const attempt = ref(0);
function take([chosen]: Iterable<File>): void {
  if (!chosen) return;
  file.value = chosen;
  attempt.value++;
}
watch(projectId, () => (file.value = undefined));

const picker = useFileDialog({ multiple: false, reset: true });
picker.onChange((files) => take(files ?? []));
const area = useTemplateRef('area');
const isOver = useIncomingFiles(() => area.value, take);
</script>

<template>
  <PageHeader :title="$t('imports.title')" />
  <LoadState v-if="projectId && !project" :error="query.error.value" @retry="query.restart" />
  <div v-else ref="area" class="flex-1 overflow-y-auto">
    <div class="mx-auto max-w-3xl p-5 @3xl:py-10">
      <h2 class="text-base font-semibold wrap-anywhere">
        {{ project ? $t('imports.into', { name: project.name }) : $t('imports.heading') }}
      </h2>
      <FileImport
        v-if="file"
        :key="attempt"
        :file="file"
        :project-id="project?.id"
        @restart="file = undefined"
      />
      <template v-else>
        <p class="mt-1 text-muted">{{ $t('imports.hint') }}</p>
        <div
          class="mt-5 flex flex-col items-center gap-1 rounded-xl border border-dashed px-6 py-12 text-center transition-colors"
          :class="isOver ? 'border-accent bg-accent-soft' : 'border-line-strong'"
        >
          <FileUp class="mb-2 size-6 text-muted" />
          <p class="text-base font-medium">{{ $t('imports.drop') }}</p>
          <p class="max-w-sm text-muted">{{ $t('imports.sources') }}</p>
          <button type="button" class="button button-primary mt-4" @click="picker.open()">
            {{ $t('imports.choose') }}
          </button>
        </div>
      </template>
    </div>
  </div>
</template>
