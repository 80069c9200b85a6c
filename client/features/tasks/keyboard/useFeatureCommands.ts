import { sortBy } from 'es-toolkit';
import { computed, type ComputedRef, h } from 'vue';
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import { type Command, featureCommands } from '@/shared/commands.ts';
import { ProjectDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { intent } from '@/shared/intent.ts';
import { isEnabled } from './useKeyboard.ts';

/** The commands that apply of those that no component offers: the pages of the settings, and the features' own. */
export function useFeatureCommands(): ComputedRef<Command[]> {
  const [route, router] = [useRoute(), useRouter()];

  async function visit(to: RouteLocationRaw, wanted?: string): Promise<void> {
    // A page that is on show keeps its filters.
    if (router.resolve(to).path !== route.path && (await router.push(to))) return;
    intent.value = wanted;
    const stop = router.afterEach(({ path }, from) => {
      if (path === from.path) return;
      intent.value = undefined;
      stop();
    });
  }

  const tabs = router
    .getRoutes()
    .flatMap(({ name, path, meta }) =>
      meta.tab && path.startsWith('/settings/') ? { name, ...meta.tab } : [],
    );
  const settingsPages = sortBy(tabs, ['order']).map(({ name, label, icon }): Command => ({
    label: t('common.labelled', { label: t('settings.title'), value: t(label) }),
    group: 'settings',
    icon: () => h(icon),
    run: () => visit({ name }),
  }));

  return computed(() => {
    const variables = { id: String(route.params.projectId) };
    const project = (cacheVersion.value, cache.readQuery({ query: ProjectDocument, variables })?.project);
    const offered = featureCommands.value.flatMap((source) => source({ project, visit }));
    return [...settingsPages, ...offered.filter(isEnabled)];
  });
}
