<script setup lang="ts">
import { apollo } from '@/shared/api/apollo.ts';
import { liveEvents } from '@/shared/api/events.ts';
import { refreshLater } from '@/shared/api/staleness.ts';
import { TaskLinksDocument } from '@/shared/generated/graphql.ts';

// Tasks that were read while their blocker was in the trash do not know of it, and its return is no event of theirs.
liveEvents.on((events) => {
  for (const { type, taskId: id } of events) {
    if (type !== 'task.restored' || !id) continue;
    apollo
      .query({ query: TaskLinksDocument, variables: { id }, fetchPolicy: 'network-only' })
      .catch(refreshLater);
  }
});
</script>

<template>
  <slot />
</template>
