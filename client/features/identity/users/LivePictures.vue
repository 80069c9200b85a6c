<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import { cache } from '@/shared/api/cache.ts';
import { subscribe } from '@/shared/api/socket.ts';
import { PicturesChangedDocument } from '@/shared/generated/graphql.ts';

onBeforeUnmount(
  subscribe(PicturesChangedDocument, () => ({}), {
    next({ picturesChanged }) {
      for (const { id, pictureUrl } of picturesChanged)
        cache.modify({ id: `User:${id}`, fields: { pictureUrl: () => pictureUrl } });
    },
  }),
);
</script>

<template>
  <slot />
</template>
