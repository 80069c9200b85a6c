<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import { MAX_NAME_LENGTH } from '#common/limits';
import { ensureValid, textProblem } from '@/shared/api/validation.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import { foldCase } from '@/shared/text.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import LabelChips from './LabelChips.vue';
import LabelRow from './LabelRow.vue';
import { useLabels } from './useLabels.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const labels = useLabels(project.id);
const name = ref('');
const field = useTemplateRef('field');
onIntent('new label', () => field.value?.focus());

const form = useSubmit(() => {
  const typed = name.value.trim();
  const isTaken = labels.all.some((label) => foldCase(label.name) === foldCase(typed));
  ensureValid({
    name: isTaken ? 'is the name of another label' : textProblem(typed, MAX_NAME_LENGTH, 'is required'),
  });
  labels.create(typed);
  name.value = '';
});
</script>

<template>
  <SettingsSection
    v-if="project.permissions.administer"
    :title="$t('labels.title')"
    :hint="$t('labels.hint')"
  >
    <ul v-if="labels.all.length > 0" class="mb-3 divide-y rounded-lg border">
      <LabelRow v-for="label in labels.all" :key="label.id" :label="label" />
    </ul>
    <form class="flex gap-2" @submit.prevent="form.submit">
      <input
        ref="field"
        v-model="name"
        dir="auto"
        class="field"
        required
        maxlength="500"
        :aria-label="$t('labels.new')"
        :placeholder="$t('labels.new')"
      />
      <button class="button button-outline h-9">{{ $t('labels.add') }}</button>
    </form>
    <FieldError :message="form.failure && (Object.values(form.failure.fields)[0] ?? form.failure.message)" />
  </SettingsSection>
  <SettingsSection v-else-if="labels.all.length > 0" :title="$t('labels.title')">
    <div class="flex flex-wrap gap-1.5"><LabelChips :task="{ labels: labels.all }" in-full /></div>
  </SettingsSection>
</template>
