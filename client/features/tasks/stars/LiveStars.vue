<script setup lang="ts">
import { Star as StarIcon } from '@lucide/vue';
import { useRouter } from 'vue-router';
import { addressOfView } from '@/features/tasks/saved-views/index.ts';
import { refreshLater, staleWork } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useCommands } from '@/shared/commands.ts';
import { StarsDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useStars } from './useStars.ts';

const router = useRouter();
const query = useQuery(StarsDocument, {});
staleWork.on(() => query.refetch()?.catch(refreshLater));

// The palette finds every project by itself.
const stars = useStars();
useCommands(() =>
  (stars.value ?? []).flatMap(({ project, view }) =>
    view
      ? {
          label: t('stars.open', { view: view.name, project: project.name }),
          group: 'navigation',
          icon: StarIcon,
          run: () => router.push(addressOfView(router, project.id, view)),
        }
      : [],
  ),
);
</script>

<template>
  <slot />
</template>
