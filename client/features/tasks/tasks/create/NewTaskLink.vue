<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { useLayout } from '@/shared/layout.ts';
import { useComposer } from './useComposer.ts';
import { useMayAddTasks } from './useMayAddTasks.ts';

/** The way in from any page of a narrow screen, which seldom has a keyboard. */
const [composer, layout, mayAdd] = [useComposer(), useLayout(), useMayAddTasks()];
</script>

<template>
  <button
    v-if="!layout.isWide && mayAdd"
    type="button"
    class="nav-item"
    @click="((layout.drawerOpen = false), composer.open())"
  >
    <Plus />{{ $t('tasks.new') }}
  </button>
</template>
