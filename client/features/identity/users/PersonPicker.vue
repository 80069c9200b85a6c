<script setup lang="ts">
import { computed } from 'vue';
import type { PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import PersonList from './PersonList.vue';
import UserAvatar from './UserAvatar.vue';

const {
  label,
  person,
  optional = false,
} = defineProps<{
  label: string;
  person: PersonFragment | null;
  optional?: boolean;
  iconOnly?: boolean;
}>();
defineEmits<{ pick: [person: PersonFragment | null] }>();

const name = computed(() => person?.name ?? (optional ? t('users.nobody') : undefined));
const fullLabel = computed(() => (name.value ? t('common.labelled', { label, value: name.value }) : label));
</script>

<template>
  <PopoverButton
    :label="fullLabel"
    :class="iconOnly ? 'button-icon disabled:opacity-100' : 'button-value'"
    :title="iconOnly ? fullLabel : undefined"
  >
    <UserAvatar :person="person" class="-mx-0.5" />
    <span v-if="!iconOnly" dir="auto" class="truncate" :class="{ 'text-muted': !person }">{{
      name ?? label
    }}</span>
    <template #panel="{ close }">
      <slot :pick="(picked: PersonFragment | null) => (close(), $emit('pick', picked))">
        <PersonList
          :label="label"
          :person="person"
          :optional="optional"
          @pick="(close(), $emit('pick', $event))"
        />
      </slot>
    </template>
  </PopoverButton>
</template>
