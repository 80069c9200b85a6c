<script setup lang="ts">
import { reactive } from 'vue';
import type { ViewFragment } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import type { SavedViews } from './useSavedViews.ts';

/** Names the filters on show, or renames `view`. */
const { views, view } = defineProps<{ views: SavedViews; view?: ViewFragment }>();
const emit = defineEmits<{ close: [] }>();
const input = reactive({ name: view?.name ?? '', shared: false });

const form = useSubmit(async () => {
  await (view ? views.update(view, { name: input.name }) : views.create({ ...views.here, ...input }));
  emit('close');
});
</script>

<template>
  <AppDialog
    :title="$t(view ? 'views.renameTitle' : 'views.saveTitle')"
    class="w-md!"
    @close="$emit('close')"
  >
    <form @submit.prevent="form.submit">
      <TextField
        v-model="input.name"
        autofocus
        :label="$t('views.name')"
        :error="form.failure?.fields.name"
      />
      <label v-if="!view && views.canShare" class="mt-4 flex w-fit items-center gap-2">
        <input v-model="input.shared" type="checkbox" class="size-4 accent-accent-fill" />{{
          $t('views.share')
        }}
      </label>
      <FormError :failure="form.failure" :fields="['name']" />
      <DialogActions :label="$t('common.save')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
