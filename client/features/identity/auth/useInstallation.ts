import { computed, type ComputedRef } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { InstallationDocument, type InstallationFactsFragment } from '@/shared/generated/graphql.ts';

/** Undefined until known. A page then offers everything, and leaves any refusal to the server. */
export function useInstallation(): ComputedRef<InstallationFactsFragment | undefined> {
  const { result } = useQuery(InstallationDocument);
  return computed(() => result.value?.installation);
}
