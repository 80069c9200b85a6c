<script setup lang="ts">
import { commands } from '@/shared/commands.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import KeyCaps from '@/shared/ui/KeyCaps.vue';
import { groupsOf } from './groups.ts';

defineEmits<{ close: [] }>();
const groups = groupsOf(commands.value.filter(({ keys }) => keys));
</script>

<template>
  <AppDialog class="w-3xl!" :title="$t('keyboard.shortcuts')" @close="$emit('close')">
    <div class="gap-x-10 sm:columns-2">
      <section v-for="group in groups" :key="group.name" class="break-inside-avoid pb-5">
        <h3 class="section-title mb-1">{{ group.heading }}</h3>
        <dl>
          <div
            v-for="({ label, keys }, index) in group.commands"
            :key="index"
            class="flex min-h-8 items-center justify-between gap-3 border-b border-line/60 py-1"
          >
            <dt>{{ label }}</dt>
            <dd class="flex gap-2.5"><KeyCaps v-for="each in keys" :key="each" :keys="each" /></dd>
          </div>
        </dl>
      </section>
    </div>
  </AppDialog>
</template>
