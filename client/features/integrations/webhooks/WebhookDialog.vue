<script setup lang="ts">
import { isEqual, pickBy } from 'es-toolkit';
import { reactive } from 'vue';
import type { WebhookDetailFragment } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import EventChoice from './EventChoice.vue';
import { createWebhook, updateWebhook } from './useWebhooks.ts';

/** Edits `webhook`, or makes a new one. */
const { projectId, webhook } = defineProps<{ projectId: string; webhook?: WebhookDetailFragment }>();
const emit = defineEmits<{ created: [secret: string]; close: [] }>();

const initial = {
  name: webhook?.name ?? '',
  url: webhook?.url ?? '',
  eventTypes: webhook?.eventTypes ?? null,
};
const fields = reactive({ ...initial });

const form = useSubmit(async () => {
  // Only what was edited, so that someone else's change to another field stays.
  if (webhook)
    await updateWebhook(
      webhook.id,
      pickBy(fields, (value, key) => !isEqual(value, initial[key])),
    );
  else emit('created', await createWebhook({ projectId, ...fields }));
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t(webhook ? 'webhooks.edit' : 'webhooks.new')" @close="$emit('close')">
    <form class="space-y-4" @submit.prevent="form.submit">
      <TextField
        v-model="fields.name"
        :label="$t('webhooks.name')"
        :error="form.failure?.fields.name"
        autocomplete="off"
        autofocus
      />
      <TextField
        v-model="fields.url"
        :label="$t('webhooks.url')"
        :hint="$t('webhooks.urlHint')"
        :error="form.failure?.fields.url"
        inputmode="url"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
      />
      <EventChoice v-model="fields.eventTypes" :error="form.failure?.fields.eventTypes" />
      <FormError :failure="form.failure" :fields="['name', 'url', 'eventTypes']" />
      <DialogActions
        :label="$t(webhook ? 'common.save' : 'webhooks.create')"
        :pending="form.pending"
        @cancel="$emit('close')"
      />
    </form>
  </AppDialog>
</template>
