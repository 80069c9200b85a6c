<script setup lang="ts">
import { ArrowRightLeft, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import SaveState from '@/shared/ui/SaveState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSavedText } from '@/shared/useSavedText.ts';
import TransferDialog from './TransferDialog.vue';
import { archiveAction } from './archiveAction.ts';
import { deleteProject, editProject } from './changes.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const router = useRouter();
const isTransferring = ref(false);
const deleteButton = useTemplateRef('deleteButton');
onIntent('transfer project', () => (isTransferring.value = true));
// A slip in the palette must not take a project from its whole team, so this only leads to the button.
onIntent('delete project', () => deleteButton.value?.focus());
const archiving = computed(() => archiveAction(project));

const key = useSavedText({
  draftKey: `${project.id}.key`,
  get saved() {
    return project.key;
  },
  save: (text) => editProject(project.id, { key: text }),
});

async function remove(): Promise<void> {
  const deletion = deleteProject(project).catch(reportUnsaved);
  await router.push({ name: 'projects' });
  await deletion;
}
</script>

<template>
  <SettingsSection :title="$t('projects.manage')">
    <form v-if="project.permissions.update" class="mb-6 border-b pb-6" @submit.prevent="key.commit">
      <TextField
        v-model="key.text"
        class="w-32 uppercase"
        :label="$t('projects.key')"
        :hint="$t('projects.keyHint', { key: project.key })"
        autocomplete="off"
        @blur="key.commit"
      />
      <SaveState :field="key" />
    </form>
    <div class="flex flex-wrap gap-2">
      <button type="button" class="button button-outline" @click="archiving.run">
        <component :is="archiving.icon" class="text-muted" />{{ archiving.label }}
      </button>
      <button
        v-if="project.permissions.update"
        type="button"
        class="button button-outline"
        @click="isTransferring = true"
      >
        <ArrowRightLeft class="text-muted" />{{ $t('projects.transfer') }}
      </button>
      <button
        v-if="project.permissions.delete"
        ref="deleteButton"
        type="button"
        class="button button-outline text-danger"
        @click="remove"
      >
        <Trash2 />{{ $t('projects.delete') }}
      </button>
    </div>
    <TransferDialog v-if="isTransferring" :project="project" @close="isTransferring = false" />
  </SettingsSection>
</template>
