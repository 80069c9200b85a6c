<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type ProjectDetailFragment, ProjectWebhooksDocument } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import SecretDialog from './SecretDialog.vue';
import WebhookDialog from './WebhookDialog.vue';
import WebhookRow from './WebhookRow.vue';

// Deliveries are not events, so nothing announces how they went.
const POLL_MS = 10_000;

const { project } = defineProps<{ project: ProjectDetailFragment }>();

const query = useQuery(
  ProjectWebhooksDocument,
  () => ({ id: project.id }),
  () => ({ enabled: project.permissions.manageAccess, pollInterval: POLL_MS }),
);
refetchWhenStale(query);
const webhooks = computed(() => query.result.value?.project.webhooks.nodes);
const isCreating = ref(false);
onIntent('new webhook', () => (isCreating.value = true));
const secret = ref<string>();
</script>

<template>
  <SettingsSection
    v-if="project.permissions.manageAccess"
    :title="$t('webhooks.title')"
    :hint="$t('webhooks.hint')"
  >
    <template #action>
      <button type="button" class="button button-outline" @click="isCreating = true">
        <Plus />{{ $t('webhooks.new') }}
      </button>
    </template>
    <LoadState v-if="!webhooks" :error="query.error.value" @retry="query.restart" />
    <ul v-else-if="webhooks.length > 0" class="divide-y rounded-lg border">
      <WebhookRow
        v-for="webhook in webhooks"
        :key="webhook.id"
        :project-id="project.id"
        :webhook="webhook"
        @rotated="secret = $event"
      />
    </ul>
    <p v-else class="rounded-lg border p-3 text-muted">{{ $t('webhooks.empty') }}</p>
    <WebhookDialog
      v-if="isCreating"
      :project-id="project.id"
      @created="secret = $event"
      @close="isCreating = false"
    />
    <SecretDialog v-if="secret" :secret="secret" @close="secret = undefined" />
  </SettingsSection>
</template>
