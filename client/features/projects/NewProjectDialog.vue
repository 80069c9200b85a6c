<script setup lang="ts">
import { v7 as newId } from 'uuid';
import { reactive, watch } from 'vue';
import { useRouter } from 'vue-router';
import { useDraft } from '@/shared/drafts.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { createProject, projectPath } from './useProjects.ts';

const emit = defineEmits<{ close: [] }>();
const router = useRouter();

const { draft, forget } = useDraft<{ id: string; name: string; description: string }>('new-project');
const input = reactive({ id: newId(), name: '', description: '', ...draft.value });
watch(input, () => (draft.value = { ...input }));

const form = useSubmit(async () => {
  await createProject({ ...input, description: input.description || null });
  forget();
  emit('close');
  await router.push(projectPath(input.id));
});
</script>

<template>
  <AppDialog :title="$t('projects.new')" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <TextField
        v-model="input.name"
        :label="$t('projects.name')"
        :error="form.failure?.fields.name"
        autocomplete="off"
        autofocus
      />
      <label class="mt-4 block font-medium">
        {{ $t('common.description') }}
        <GrowingTextarea
          v-model="input.description"
          class="field mt-1.5 min-h-20 font-normal"
          :placeholder="$t('common.markdownHint')"
        />
      </label>
      <FormError :failure="form.failure" :fields="['name']" />
      <DialogActions
        :label="$t('projects.create')"
        :pending="form.pending"
        @cancel="(forget(), $emit('close'))"
      />
    </form>
  </AppDialog>
</template>
