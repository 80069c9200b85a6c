<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { PersonPicker } from '@/features/identity/users/index.ts';
import type { MemberRole, PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { giveRole, type Member } from './changes.ts';
import RolePicker from './RolePicker.vue';

const { projectId, present, suggested } = defineProps<{
  projectId: string;
  present: Member[];
  suggested: PersonFragment | null;
}>();
const emit = defineEmits<{ close: [] }>();

const person = shallowRef(suggested);
const role = ref<MemberRole>('EDITOR');
const wasTried = ref(false);

const form = useSubmit(async () => {
  wasTried.value = true;
  if (!person.value || problem.value) return;
  await giveRole(projectId, person.value, role.value);
  emit('close');
});

// Adding someone again would change their role unseen.
const presentAtFirst = present.map(({ userId }) => userId);
const problem = computed(() => {
  if (!person.value) return wasTried.value ? t('members.pickSomeone') : undefined;
  return presentAtFirst.includes(person.value.id)
    ? t('members.alreadyIn', { name: person.value.name })
    : undefined;
});
</script>

<template>
  <AppDialog :title="$t('members.add')" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <div class="grid gap-3 sm:grid-cols-[minmax(0,1fr)_10rem]">
        <div class="min-w-0">
          <p class="mb-1.5 font-medium">{{ $t('members.person') }}</p>
          <PersonPicker
            class="field h-9 justify-start"
            :label="$t('members.person')"
            :person="person"
            @pick="person = $event"
          />
          <FieldError v-if="problem" :message="problem" />
        </div>
        <div>
          <p class="mb-1.5 font-medium">{{ $t('members.role') }}</p>
          <RolePicker
            class="field h-9 justify-between"
            :label="$t('members.role')"
            :current="role"
            @pick="role = $event"
          />
        </div>
      </div>
      <FormError :failure="form.failure" :fields="[]" />
      <DialogActions :label="$t('members.add')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
