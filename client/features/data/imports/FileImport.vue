<script setup lang="ts">
import { FileText, X } from '@lucide/vue';
import { computed, watch } from 'vue';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import TextField from '@/shared/ui/TextField.vue';
import DateOrderChoice from './DateOrderChoice.vue';
import ImportFailure from './ImportFailure.vue';
import ImportProgress from './ImportProgress.vue';
import ImportResult from './ImportResult.vue';
import ImportSummary from './ImportSummary.vue';
import SampleTasks from './SampleTasks.vue';
import SheetMapping from './SheetMapping.vue';
import { useImport } from './useImport.ts';

const { file, projectId } = defineProps<{ file: File; projectId?: string }>();
defineEmits<{ restart: [] }>();
const job = useImport(file, projectId);

const onlyNewProject = computed(() =>
  !projectId && job.preview?.projects.length === 1 ? job.preview.projects[0] : undefined,
);
watch(onlyNewProject, (project) => (job.name ||= project?.name ?? ''));

const mayBeSpreadsheet = computed(
  () => !job.asSpreadsheet && job.failure?.fields.file?.includes('no column is called'),
);

const confirmLabel = computed(() => {
  const count = job.preview?.counts.tasks;
  return count ? t('imports.confirm', { count: formatNumber(count) }, count) : t('imports.action');
});
</script>

<template>
  <ImportResult v-if="job.result" :report="job.result" @restart="$emit('restart')" />
  <form v-else class="mt-5" @submit.prevent="job.confirm">
    <fieldset class="min-w-0 space-y-6" :disabled="job.busy === 'importing'">
      <div class="flex items-center gap-2.5 rounded-lg border py-1.5 ps-3 pe-1.5">
        <FileText class="shrink-0 text-muted" />
        <span dir="auto" class="truncate font-medium">{{ file.name }}</span>
        <span v-if="job.preview" class="chip shrink-0">{{
          $t(`imports.formats.${job.preview.format}`)
        }}</span>
        <IconButton class="ms-auto" :icon="X" :label="$t('imports.another')" @click="$emit('restart')" />
      </div>

      <DateOrderChoice v-if="job.needsDateOrder" v-model="job.dateOrder" />
      <TextField
        v-if="onlyNewProject"
        v-model="job.name"
        :label="$t('imports.projectName')"
        :placeholder="onlyNewProject.name"
        maxlength="500"
        autocomplete="off"
      />
      <section v-else-if="job.preview && !projectId">
        <h3 class="mb-1.5 font-medium">{{ $t('imports.newProjects') }}</h3>
        <ul class="flex flex-wrap gap-1.5">
          <li v-for="({ name }, index) in job.preview.projects" :key="index" class="chip">
            <span dir="auto" class="truncate">{{ name }}</span>
          </li>
        </ul>
      </section>
      <SheetMapping v-if="job.sheet" v-model="job.mapping" :sheet="job.sheet" />
      <template v-if="job.preview">
        <SampleTasks v-if="job.preview.sample.length > 0" :report="job.preview" />
        <ImportSummary :report="job.preview" />
      </template>
    </fieldset>

    <ImportFailure
      v-if="job.failure && (job.dateOrder || !job.failure.fields.date_order)"
      :failure="job.failure"
      :was-confirmed="Boolean(job.preview)"
      @retry="job.refresh"
    >
      <button
        v-if="mayBeSpreadsheet"
        type="button"
        class="button button-outline mt-2"
        @click="job.asSpreadsheet = true"
      >
        {{ $t('imports.asSpreadsheet') }}
      </button>
    </ImportFailure>

    <div class="sticky bottom-0 mt-3 flex flex-wrap items-center justify-end gap-x-2 gap-y-3 bg-surface py-3">
      <ImportProgress v-if="job.busy" :step="job.busy" :sent="job.sent" />
      <p v-else-if="projectId && job.preview" class="me-auto text-xs text-muted">
        {{ $t('imports.noUndo') }}
      </p>
      <button
        type="button"
        class="button button-outline"
        :disabled="job.busy === 'importing'"
        @click="$emit('restart')"
      >
        {{ $t('common.cancel') }}
      </button>
      <button class="button button-primary" :disabled="!job.preview || Boolean(job.busy)">
        {{ confirmLabel }}
      </button>
    </div>
  </form>
</template>
