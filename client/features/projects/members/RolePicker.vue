<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import type { MemberRole } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';

const ROLES: MemberRole[] = ['ADMIN', 'EDITOR', 'VIEWER'];

defineProps<{ label: string; current: MemberRole }>();
const emit = defineEmits<{ pick: [role: MemberRole] }>();
const options = computed(() =>
  ROLES.map((value) => ({ value, label: t(`role.${value}`), hint: t(`members.may.${value}`) })),
);
</script>

<template>
  <AppPicker
    v-slot="{ summary }"
    :label="label"
    :options="options"
    :selected="[current]"
    @pick="emit('pick', $event)"
  >
    <span class="truncate">{{ summary }}</span><ChevronDown class="text-muted" />
  </AppPicker>
</template>
