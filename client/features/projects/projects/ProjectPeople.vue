<script setup lang="ts">
import { UserPlus } from '@lucide/vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type ProjectDetailFragment, ProjectPeopleDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(ProjectPeopleDocument, () => ({ id: project.id }));
const { result, error } = query;
refetchWhenStale(query);
</script>

<template>
  <section>
    <h2 class="section-title mb-3">{{ $t('projects.people') }}</h2>
    <ul v-if="result" class="space-y-3">
      <li
        v-for="{ user: person, role } in result.project.members"
        :key="person.id"
        class="flex items-center gap-2.5"
      >
        <UserAvatar :person="person" class="size-7 text-[11px]" />
        <div class="min-w-0 flex-1">
          <p dir="auto" class="truncate font-medium">{{ person.name }}</p>
          <p class="truncate text-xs text-muted">{{ person.email }}</p>
        </div>
        <span class="shrink-0 text-xs text-muted">{{ $t(`role.${role}`) }}</span>
      </li>
    </ul>
    <LoadState v-else :error="error" @retry="query.restart" />
    <RouterLink
      v-if="project.permissions.manageAccess"
      :to="{ name: 'project.settings', hash: '#members' }"
      class="button button-outline mt-4"
    >
      <UserPlus class="text-muted" />{{ $t('projects.managePeople') }}
    </RouterLink>
  </section>
</template>
