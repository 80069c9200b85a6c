<script setup lang="ts">
import type { Failure } from '../api/failure.ts';
import FieldError from './FieldError.vue';

/** Shows a failure that none of the form's own `fields` shows. */
defineProps<{ failure?: Failure; fields: string[] }>();
</script>

<template>
  <FieldError
    v-if="failure && !fields.some((name) => failure?.fields[name])"
    :message="Object.values(failure.fields)[0] ?? failure.message"
  />
</template>
