<script setup lang="ts">
import { uniqBy } from 'es-toolkit';
import { computed, h, ref } from 'vue';
import type { PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { type Option, OptionList } from '@/shared/ui/option.ts';
import UserAvatar from './UserAvatar.vue';
import { useMe, usePeople } from './useUsers.ts';

const NOBODY = 'nobody';

/** Searches everyone with an account. With `optional`, nobody is a choice too. */
const { person, optional = false } = defineProps<{
  label: string;
  person?: PersonFragment | null;
  optional?: boolean;
}>();
const emit = defineEmits<{ pick: [person: PersonFragment | null] }>();

const search = ref('');
const me = useMe();
const found = usePeople(search);
const people = computed(() => uniqBy([...(me.value ? [me.value] : []), ...found.value], ({ id }) => id));

const options = computed((): Option[] => [
  ...(optional
    ? [{ value: NOBODY, label: t('users.nobody'), icon: () => h(UserAvatar, { person: null }) }]
    : []),
  ...people.value.map((each) => ({
    value: each.id,
    label: each.id === me.value?.id ? t('users.you', { name: each.name }) : each.name,
    hint: each.email,
    icon: () => h(UserAvatar, { person: each }),
  })),
]);
const selected = computed(() => (person === undefined ? [] : [person?.id ?? NOBODY]));

function pick(id: string): void {
  emit('pick', people.value.find((each) => each.id === id) ?? null);
}
</script>

<template>
  <OptionList
    v-model:search="search"
    :label="label"
    :options="options"
    :selected="selected"
    searchable
    @pick="pick"
  />
</template>
