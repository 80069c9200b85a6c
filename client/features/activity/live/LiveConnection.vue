<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { onBeforeUnmount } from 'vue';
import { refetchProjects } from '@/features/projects/projects/index.ts';
import { dropConnection, subscribe } from '@/shared/api/socket.ts';
import { staleWork } from '@/shared/api/staleness.ts';
import { MyWorkChangedDocument } from '@/shared/generated/graphql.ts';

onBeforeUnmount(subscribe(MyWorkChangedDocument, () => ({}), { next: staleWork.mark }));
staleWork.on(refetchProjects);
useEventListener('offline', dropConnection);
</script>

<template>
  <slot />
</template>
