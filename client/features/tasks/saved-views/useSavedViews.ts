import { omit, pick } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { computed, reactive } from 'vue';
import {
  parseQuery,
  type RouteLocationRaw,
  type Router,
  stringifyQuery,
  useRoute,
  useRouter,
} from 'vue-router';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { change } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  CreateSavedViewDocument,
  DeleteSavedViewDocument,
  RestoreSavedViewDocument,
  SavedViewsDocument,
  UpdateSavedViewDocument,
  type ViewFragment as View,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved, useToasts } from '@/shared/toasts.ts';

type Place = Pick<View, 'layout' | 'query'>;

export interface SavedViews {
  all: View[];
  canShare: boolean;
  /** What is on show now, as a view would hold it. */
  here: Place;
  /** The view that is on show, unchanged. */
  current: View | undefined;
  open: (view: View) => unknown;
  create: (view: Place & Pick<View, 'name' | 'shared'>) => Promise<void>;
  update: (view: View, input: Partial<Place & Pick<View, 'name'>>) => Promise<unknown>;
  remove: (view: View) => Promise<void>;
}

const inOrder = (query: string): string => query.split('&').sort().join('&');

export function addressOfView(router: Router, projectId: string, view: Place): RouteLocationRaw {
  const name = `project.${view.layout}`;
  return {
    name: router.hasRoute(name) ? name : 'project.list',
    params: { projectId },
    query: parseQuery(view.query),
  };
}

/** A view keeps its folded groups, but to fold another does not leave it. */
const withoutFolds = (query: string): string =>
  inOrder(stringifyQuery(omit(parseQuery(query), ['fold', 'unfold'])));

export function useSavedViews(projectId: string): SavedViews {
  const [route, router, toasts] = [useRoute(), useRouter(), useToasts()];
  const query = useQuery(SavedViewsDocument, { id: projectId });
  refetchOnEvents(query, (event) => event.projectId === projectId && event.type.startsWith('view.'));

  const all = computed(() => query.result.value?.project.savedViews ?? []);
  const here = computed(() => ({
    layout: String(route.name).replace('project.', ''),
    // A calendar or a timeline is saved without its period, so that it opens on today.
    query: inOrder(stringifyQuery(omit(route.query, ['task', 'date']))),
  }));

  const open = (view: View): unknown => router.push(addressOfView(router, projectId, view));

  const create: SavedViews['create'] = async (view) => {
    await change(CreateSavedViewDocument, {
      input: { ...pick(view, ['name', 'layout', 'query', 'shared']), id: newId(), projectId },
    });
    await query.refetch();
  };

  async function restore({ id }: View): Promise<void> {
    await change(RestoreSavedViewDocument, { id });
    await query.refetch();
  }

  async function remove(view: View): Promise<void> {
    await change(DeleteSavedViewDocument, { id: view.id });
    toasts.show({
      text: t('views.deleted', { name: view.name }),
      action: { label: t('undo.undo'), run: () => restore(view).catch(reportUnsaved) },
    });
    await query.refetch();
  }

  return reactive({
    all,
    canShare: computed(() => query.result.value?.project.permissions.contribute ?? false),
    here,
    current: computed(() =>
      all.value.find(
        (view) =>
          view.layout === here.value.layout && withoutFolds(view.query) === withoutFolds(here.value.query),
      ),
    ),
    open,
    create,
    update: ({ id }: View, input: Parameters<SavedViews['update']>[1]) =>
      change(UpdateSavedViewDocument, { id, input }),
    remove,
  });
}
