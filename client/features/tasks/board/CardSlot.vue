<script setup lang="ts">
import type { Card } from './changes.ts';
import type { CellDrag } from './drag/useCell.ts';
import TaskCard from './TaskCard.vue';

/** A card, and the gap after it where another can land. */
defineProps<{ card: Card; cards: Card[]; drag: CellDrag }>();
</script>

<template>
  <div class="px-2 pt-0.5">
    <TaskCard
      :data-card="card.id"
      :class="{ 'opacity-40': card.id === drag.carriedId }"
      :task="card"
      :siblings="cards"
    />
    <div class="mt-0.5 h-0.5 rounded-full" :class="{ 'bg-accent': drag.aim === card.id }" />
  </div>
</template>
