<script setup lang="ts">
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { PersonFragment } from '@/shared/generated/graphql.ts';

defineProps<{ author: PersonFragment | null | undefined; authorName?: string | null }>();
</script>

<template>
  <li class="group -mx-2 scroll-my-12 rounded-lg px-2 pb-2 outline-none">
    <div class="flex h-8 items-center gap-2.5 pointer-coarse:h-9">
      <UserAvatar :person="author" />
      <span dir="auto" class="truncate font-medium">{{
        author?.name ?? authorName ?? $t('history.someone')
      }}</span>
      <slot name="header" />
    </div>
    <div class="ps-7.5"><slot /></div>
  </li>
</template>
