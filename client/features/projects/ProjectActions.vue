<script setup lang="ts">
import { ArrowRightLeft, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import TransferDialog from './TransferDialog.vue';
import { deleteProject } from './useProjects.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const router = useRouter();
const dialog = ref<'transfer' | 'delete'>();

const deletion = useSubmit(async () => {
  await deleteProject(project.id);
  await router.push({ name: 'projects' });
});
</script>

<template>
  <section>
    <h2 class="section-title mb-1">{{ $t('projects.manage') }}</h2>
    <div class="-mx-2 flex flex-col items-start">
      <button type="button" class="button button-value" @click="dialog = 'transfer'">
        <ArrowRightLeft class="text-muted" />{{ $t('projects.transfer') }}
      </button>
      <button
        v-if="project.permissions.delete"
        type="button"
        class="button button-value text-danger"
        @click="dialog = 'delete'"
      >
        <Trash2 />{{ $t('projects.delete') }}
      </button>
    </div>
    <TransferDialog v-if="dialog === 'transfer'" :project="project" @close="dialog = undefined" />
    <AppDialog
      v-if="dialog === 'delete'"
      :title="$t('projects.deleteTitle', { name: project.name })"
      @close="dialog = undefined"
    >
      <form @submit.prevent="deletion.submit">
        <p class="text-muted">{{ $t('projects.deleteHint') }}</p>
        <FormError :failure="deletion.failure" :fields="[]" />
        <DialogActions
          danger
          :label="$t('common.delete')"
          :pending="deletion.pending"
          @cancel="dialog = undefined"
        />
      </form>
    </AppDialog>
  </section>
</template>
