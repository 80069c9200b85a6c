<script setup lang="ts">
import { onUnmounted, ref, useId } from 'vue';
import { useRouter } from 'vue-router';
import { projectPath } from '@/features/projects/projects/index.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { duplicateProject } from './changes.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const emit = defineEmits<{ close: [] }>();
const router = useRouter();

const name = ref(t('duplicates.name', { name: project.name }));
const keepMembers = ref(false);
const hintId = useId();
let isOpen = true;
onUnmounted(() => (isOpen = false));

const form = useSubmit(async () => {
  const id = await duplicateProject(project.id, { name: name.value, keepMembers: keepMembers.value });
  // Someone who did not wait may be typing elsewhere by now.
  if (!isOpen) return;
  emit('close');
  await router.push(projectPath(id));
});
</script>

<template>
  <AppDialog :title="$t('duplicates.project')" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <TextField
        v-model="name"
        :label="$t('projects.name')"
        :hint="$t('duplicates.takes')"
        :error="form.failure?.fields.name"
        :readonly="form.pending"
        autocomplete="off"
        autofocus
        @focus.once="($event.target as HTMLInputElement).select()"
      />
      <template v-if="project.permissions.manageAccess">
        <label class="mt-4 flex items-center gap-2 font-medium">
          <input
            v-model="keepMembers"
            type="checkbox"
            class="size-4 accent-accent-fill"
            :aria-describedby="hintId"
          />
          {{ $t('duplicates.keepMembers') }}
        </label>
        <p :id="hintId" class="ms-6 mt-1 text-xs text-muted">
          {{ $t(keepMembers ? 'duplicates.shared' : 'duplicates.private') }}
        </p>
      </template>
      <p v-else class="mt-4 text-xs text-muted">{{ $t('duplicates.private') }}</p>
      <FormError :failure="form.failure" :fields="['name']" />
      <DialogActions :label="$t('duplicates.task')" :pending="form.pending" @cancel="$emit('close')">
        <p role="status" class="flex-1 text-xs text-muted">
          <span v-if="form.pending" class="animate-late">{{ $t('duplicates.copying') }}</span>
        </p>
      </DialogActions>
    </form>
  </AppDialog>
</template>
