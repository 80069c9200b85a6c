<script setup lang="ts">
import { differenceBy, uniqBy } from 'es-toolkit';
import { computed, h, ref } from 'vue';
import type { ContactFragment, PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { type Option, OptionList } from '@/shared/ui/option.ts';
import UserAvatar from './UserAvatar.vue';
import { useMe, usePeople } from './useUsers.ts';

const NOBODY = 'nobody';

/** Searches everyone with an account. With `optional`, nobody is a choice too. */
const {
  person,
  optional = false,
  first = [],
  without = [],
  othersHeading,
  hidesOthers,
} = defineProps<{
  label: string;
  person?: PersonFragment | null;
  optional?: boolean;
  /** These come right after oneself. All others are under `othersHeading`. */
  first?: ContactFragment[];
  othersHeading?: string;
  hidesOthers?: boolean;
  without?: PersonFragment[];
}>();
const emit = defineEmits<{ pick: [person: PersonFragment | null] }>();

const search = ref('');
const me = useMe();
const found = usePeople(search);
const idOf = ({ id }: PersonFragment): string => id;
const near = computed(() => uniqBy([...(me.value ? [me.value] : []), ...first], idOf));
const others = computed(() =>
  hidesOthers ? [] : differenceBy(found.value, [...near.value, ...without], idOf),
);
const people = computed(() => [...near.value, ...others.value]);

const options = computed((): Option[] => [
  ...(optional
    ? [{ value: NOBODY, label: t('users.nobody'), icon: () => h(UserAvatar, { person: null }) }]
    : []),
  ...people.value.map((each, index) => ({
    value: each.id,
    label: each.id === me.value?.id ? t('users.you', { name: each.name }) : each.name,
    hint: each.email,
    heading: index < near.value.length ? undefined : othersHeading,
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
