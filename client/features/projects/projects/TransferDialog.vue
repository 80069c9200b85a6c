<script setup lang="ts">
import { shallowRef } from 'vue';
import { PersonPicker } from '@/features/identity/users/index.ts';
import type { PersonFragment, ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { transferProject } from './changes.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const emit = defineEmits<{ close: [] }>();

const owner = shallowRef<PersonFragment>(project.owner);

const form = useSubmit(async () => {
  await transferProject(project.id, owner.value.id);
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t('projects.transferTitle', { name: project.name })" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <p class="mb-4 text-muted">{{ $t('projects.transferHint') }}</p>
      <p class="mb-1.5 font-medium">{{ $t('projects.newOwner') }}</p>
      <PersonPicker
        class="button-outline"
        :label="$t('projects.newOwner')"
        :person="owner"
        @pick="owner = $event ?? owner"
      />
      <FormError :failure="form.failure" :fields="[]" />
      <DialogActions :label="$t('projects.transfer')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
