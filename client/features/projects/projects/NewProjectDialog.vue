<script setup lang="ts">
import { onUnmounted, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { ColumnPreset } from '#common/column-presets';
import { MarkdownField } from '@/features/projects/editor/index.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useFormDraft } from '@/shared/useFormDraft.ts';
import { useSubmit } from '@/shared/useSubmit.ts';
import { createProject } from './changes.ts';
import ColumnPresetChoice from './ColumnPresetChoice.vue';
import { projectPath } from './lastView.ts';

const emit = defineEmits<{ close: [] }>();
const router = useRouter();

const { draft: input, submit, forget } = useFormDraft('new-project', { name: '', description: '' });
const preset = ref<ColumnPreset>('simple');
let isOpen = true;
onUnmounted(() => (isOpen = false));

const form = useSubmit(async () => {
  const id = await submit(async (idOf) => {
    await createProject({
      id: idOf(0),
      name: input.name,
      description: input.description || null,
      columnPreset: preset.value.toUpperCase() as Uppercase<ColumnPreset>,
    });
    return idOf(0);
  });
  // Someone who did not wait may be typing elsewhere by now.
  if (!isOpen) return;
  emit('close');
  await router.push(projectPath(id));
});
</script>

<template>
  <AppDialog :title="$t('projects.new')" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <TextField
        v-model="input.name"
        :label="$t('projects.name')"
        :error="form.failure?.fields.name"
        :readonly="form.pending"
        autocomplete="off"
        autofocus
      />
      <p class="mt-4 mb-1.5 font-medium">{{ $t('common.description') }}</p>
      <MarkdownField
        v-model="input.description"
        class="min-h-20"
        :label="$t('common.description')"
        :placeholder="$t('common.markdownHint')"
        :readonly="form.pending"
      />
      <ColumnPresetChoice v-model="preset" class="mt-4" :disabled="form.pending" />
      <FormError :failure="form.failure" :fields="['name']" />
      <DialogActions
        :label="$t('projects.create')"
        :pending="form.pending"
        @cancel="(forget(), $emit('close'))"
      />
    </form>
  </AppDialog>
</template>
