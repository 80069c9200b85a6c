import { useQuery } from '@vue/apollo-composable';
import { computed, type ComputedRef } from 'vue';
import { InstallationDocument, type InstallationFactsFragment } from '@/shared/generated/graphql.ts';

/** Undefined until known. A page then offers everything, and leaves any refusal to the server. */
export function useInstallation(): ComputedRef<InstallationFactsFragment | undefined> {
  const { result } = useQuery(InstallationDocument);
  return computed(() => result.value?.installation);
}
