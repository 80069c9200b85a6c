import { pick } from 'es-toolkit';
import { computed, reactive, ref, watch } from 'vue';
import { useProjectList } from '@/features/projects/projects/index.ts';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useDraft } from '@/shared/drafts.ts';
import {
  ProjectDocument,
  type ProjectSummaryFragment as Project,
  ProjectSummaryFragmentDoc,
} from '@/shared/generated/graphql.ts';
import type { TaskDraft } from './useTaskDraft.ts';

export interface Destination {
  /** Undefined while it is being read, or if the person may add tasks nowhere. */
  readonly project: Project | undefined;
  readonly isLoading: boolean;
  pick: (id: string) => void;
  /** Makes it the one that the dialog starts on outside a project. */
  remember: () => void;
}

const cached = (id: string): Project | null => (
  cacheVersion.value,
  cache.readFragment({
    id: `Project:${id}`,
    fragment: ProjectSummaryFragmentDoc,
    fragmentName: 'ProjectSummary',
  })
);

/** The project that the new tasks go to: the one picked, else the one on show, the draft's, the last used, or the first. */
export function useDestination({ draft, hereId, preset }: TaskDraft): Destination {
  // Kept as a draft is: for each account, until it signs out.
  const lastUsedId = useDraft<string>('recent.project').draft;
  const pickedId = ref<string>();
  const wantedIds = [hereId, draft.title ? draft.projectId : undefined, lastUsedId.value];

  const { page } = useProjectList();
  // The list has only its first page.
  const startId = wantedIds.find(Boolean) ?? '';
  const start = useQuery(ProjectDocument, { id: startId }, { enabled: Boolean(startId) && !cached(startId) });
  const isStarting = (): boolean => !isOffline.value && start.loading.value && !cached(startId);

  const project = computed(() => {
    if (!pickedId.value && isStarting()) return undefined;
    const wanted = [pickedId.value, ...wantedIds].map((id) => (id ? cached(id) : null));
    return (
      [...wanted, ...(page.value?.nodes ?? [])].find((each) => each?.permissions.contribute) ?? undefined
    );
  });

  watch(
    () => project.value?.id,
    (id, before) => {
      if (!id || id === draft.projectId) return;
      const ownFields = !before && id === hereId && pick(preset, ['columnId', 'labels']);
      Object.assign(draft, { projectId: id, columnId: undefined, labels: [] }, ownFields);
    },
    { immediate: true, flush: 'sync' },
  );

  return reactive({
    project,
    isLoading: computed(() => !project.value && (isStarting() || (!page.value && !isOffline.value))),
    pick: (id: string) => (pickedId.value = id),
    remember: () => (lastUsedId.value = project.value?.id ?? null),
  });
}
