<script setup lang="ts">
import { UserMinus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { MemberRole } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import { giveRole, type Member, remove, stepDown } from './changes.ts';
import RolePicker from './RolePicker.vue';

const { member } = defineProps<{ member: Member; canManage: boolean }>();
const session = useSession();
const isMe = computed(() => member.userId === session.userId);
const steppingDownTo = ref<MemberRole>();

function pick(role: MemberRole): void {
  if (role === member.role && !member.throughTasks) return;
  if (isMe.value) steppingDownTo.value = role;
  else giveRole(member.projectId, member.user, role).catch(reportUnsaved);
}
</script>

<template>
  <li class="flex items-center gap-2.5 p-3">
    <UserAvatar
      :person="member.user"
      class="size-7 text-[11px]"
      :class="{ grayscale: member.role === 'REMOVED' }"
    />
    <div class="min-w-0 flex-1">
      <p dir="auto" class="truncate font-medium">
        {{ isMe ? $t('users.you', { name: member.user.name }) : member.user.name }}
      </p>
      <p class="truncate text-xs text-muted">{{ member.user.email }}</p>
      <RouterLink
        v-if="member.role === 'REMOVED' && member.openTaskCount > 0"
        :to="{ name: 'project.list', query: { assignee: member.userId } }"
        class="text-xs text-warning underline underline-offset-2"
        >{{ $t('members.stillAssigned', member.openTaskCount) }}</RouterLink
      >
      <p v-else-if="member.throughTasks && member.role === 'EDITOR'" class="text-xs text-muted">
        {{ $t('members.throughTasks') }}
      </p>
    </div>

    <template v-if="member.role === 'REMOVED'">
      <slot />
    </template>
    <span v-else-if="!canManage || member.role === 'OWNER'" class="px-2 text-muted">{{
      $t(`role.${member.role}`)
    }}</span>
    <div v-else class="flex shrink-0 items-center">
      <RolePicker
        :label="$t('members.roleOf', { name: member.user.name })"
        :current="member.role"
        @pick="pick"
      />
      <IconButton
        v-if="!isMe"
        :icon="UserMinus"
        :label="$t('members.remove', { name: member.user.name })"
        @click="remove(member).catch(reportUnsaved)"
      />
    </div>
    <ConfirmDialog
      v-if="steppingDownTo"
      :title="$t('members.stepDownTitle')"
      :hint="$t('members.stepDownHint')"
      :action="$t('members.stepDown')"
      :run="stepDown.bind(null, member, steppingDownTo)"
      @close="steppingDownTo = undefined"
    />
  </li>
</template>
