<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';

interface Item {
  id: string;
  code: string;
  name: string;
  trashedAt: string | null;
  canRestore: boolean;
}

const { items } = defineProps<{ items: Item[] }>();
defineEmits<{ restore: [item: Item]; nearEnd: [] }>();
const inTrash = computed(() => items.filter(({ trashedAt }) => trashedAt));
</script>

<template>
  <template v-if="inTrash.length > 0">
    <p class="border-b px-5 py-3 text-xs text-muted">{{ $t('trash.hint') }}</p>
    <VirtualList
      v-slot="{ item }"
      :items="inTrash"
      :row-height="45"
      :label="$t('trash.title')"
      @near-end="$emit('nearEnd')"
    >
      <div class="flex min-h-11 items-center gap-3 border-b border-line/60 ps-5 pe-3">
        <span class="min-w-15 text-xs text-muted max-sm:hidden">{{ item.code }}</span>
        <span dir="auto" class="flex-1 truncate">{{ item.name }}</span>
        <TimeAgo v-if="item.trashedAt" :instant="item.trashedAt" />
        <button
          type="button"
          class="button button-outline"
          :disabled="!item.canRestore"
          :aria-label="$t('trash.restoreNamed', { name: item.name })"
          @click="$emit('restore', item)"
        >
          {{ $t('trash.restore') }}
        </button>
      </div>
    </VirtualList>
  </template>
  <EmptyState v-else :icon="Trash2" :title="$t('trash.empty')" :hint="$t('trash.hint')" />
</template>
