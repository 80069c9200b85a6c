<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { reactive, ref } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { CreateApiTokenDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import CopyField from '@/shared/ui/CopyField.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

const emit = defineEmits<{ created: []; close: [] }>();

const choices = {
  access: ['readOnly', 'readWrite'].map((value) => ({ value, label: t(`apiTokens.${value}`) })),
  expiry: [30, 90, 365, 0].map((count) => ({
    value: String(count),
    label: count ? t('apiTokens.inDays', { count }) : t('apiTokens.never'),
  })),
};
const chosen = reactive({ access: 'readOnly', expiry: '90' });
const name = ref('');
const secret = ref<string>();

const form = useSubmit(async () => {
  const input = {
    name: name.value,
    readOnly: chosen.access === 'readOnly',
    expiresInDays: Number(chosen.expiry) || null,
  };
  secret.value = (await send(CreateApiTokenDocument, { input })).apiTokenCreate.secret;
  emit('created');
});
</script>

<template>
  <AppDialog :title="$t('apiTokens.new')" @close="$emit('close')">
    <div v-if="secret" class="space-y-3">
      <p role="status">{{ $t('apiTokens.shownOnce') }}</p>
      <CopyField :label="$t('apiTokens.secret')" :value="secret" />
      <button type="button" class="button button-primary ms-auto flex" @click="$emit('close')">
        {{ $t('common.done') }}
      </button>
    </div>
    <form v-else @submit.prevent="form.submit">
      <TextField
        v-model="name"
        :label="$t('apiTokens.name')"
        :error="form.failure?.fields.name"
        autocomplete="off"
        autofocus
      />
      <div class="mt-4 grid grid-cols-2 gap-3">
        <div v-for="(options, choice) in choices" :key="choice">
          <p class="mb-1.5 font-medium">{{ $t(`apiTokens.${choice}`) }}</p>
          <AppPicker
            v-slot="{ summary }"
            class="field h-9 justify-between"
            :label="$t(`apiTokens.${choice}`)"
            :options="options"
            :selected="[chosen[choice]]"
            @pick="chosen[choice] = $event"
          >
            <span class="truncate">{{ summary }}</span><ChevronDown class="text-muted" />
          </AppPicker>
        </div>
      </div>
      <FormError :failure="form.failure" :fields="['name']" />
      <DialogActions :label="$t('apiTokens.create')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
