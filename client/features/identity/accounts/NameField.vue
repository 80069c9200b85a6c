<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { summaryOf } from '@/shared/api/failure.ts';
import { useDraft } from '@/shared/drafts.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import { updateProfile } from './updateProfile.ts';

const { name } = defineProps<{ name: string }>();

const errorId = useId();
const error = ref<string>();
const { draft, forget } = useDraft<string>('profile.name');
const text = computed({ get: () => draft.value ?? name, set: (value) => (draft.value = value) });

async function save(): Promise<void> {
  const typed = draft.value;
  if (typed === null) return;
  error.value = undefined;
  try {
    await updateProfile({ name: typed });
    if (draft.value === typed) forget();
  } catch (refusal) {
    error.value = summaryOf(refusal);
  }
}
</script>

<template>
  <form class="w-full @xl:w-64" @submit.prevent="save">
    <input
      v-model="text"
      dir="auto"
      class="field"
      autocomplete="name"
      :aria-label="$t('auth.name')"
      :aria-invalid="Boolean(error)"
      :aria-describedby="errorId"
      @blur="save"
    />
    <FieldError :id="errorId" :message="error" />
  </form>
</template>
