import { computed, type ComputedRef, ref } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type StarredFragment, StarsDocument } from '@/shared/generated/graphql.ts';

export type Star = StarredFragment;

export const nameOf = ({ project, view }: Star): string => (view ?? project).name;

/** The id of the saved view that the page shows, unchanged. */
export const viewOnShow = ref<string>();

/** Those to show, which leaves out archived projects. `LiveStars` asks the server; this reads the cache. */
export function useStars(): ComputedRef<Star[] | undefined> {
  const { result } = useQuery(StarsDocument, {}, { fetchPolicy: 'cache-only' });
  return computed(() => result.value?.stars.filter(({ project }) => !project.archivedAt));
}
