<script setup lang="ts">
import { uniqBy } from 'es-toolkit';
import { computed } from 'vue';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { findReferences } from './findReferences.ts';
import ReferenceLink from './ReferenceLink.vue';
import { useReferencedTasks } from './useReferencedTasks.ts';

/** Turns the identifiers and addresses of tasks in a rendered text into links. */
const { root } = defineProps<{ root: HTMLElement }>();

const references = findReferences(root);
const tasksCalled = useReferencedTasks(() => references.map(({ name }) => name));

const links = computed(() =>
  references
    .map((reference, place) => ({ reference, place, tasks: tasksCalled(reference.name) }))
    .filter(({ tasks }) => tasks.length > 0),
);
const projects = computed(() =>
  uniqBy(
    links.value.flatMap(({ tasks }) => tasks.map(({ project }) => project)),
    ({ id }) => id,
  ).filter(({ lastEventNumber }) => lastEventNumber !== undefined),
);
</script>

<template>
  <ReferenceLink
    v-for="{ reference, place, tasks } in links"
    :key="place"
    :reference="reference"
    :tasks="tasks"
  />
  <ExtensionPoint v-for="project in projects" :key="project.id" name="project.linked" :project="project" />
</template>
