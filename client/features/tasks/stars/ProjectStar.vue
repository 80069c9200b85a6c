<script setup lang="ts">
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import StarToggle from './StarToggle.vue';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <!-- It loads later than the buttons beside it, and must not push them aside. -->
  <StarToggle class="order-first" :project="project" :view="null" />
</template>
