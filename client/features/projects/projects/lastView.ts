// A project opens as it was left. That is kept beside the drafts, and so is erased with them.
import { omit } from 'es-toolkit';
import { watchEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useDraft } from '@/shared/drafts.ts';

const lastViewOf = (projectId: string): ReturnType<typeof useDraft<string>>['draft'] =>
  useDraft<string>(`${projectId}.view`).draft;

/** The address of the project's last view on this device, with a task open if one is given. */
export function projectPath(id: string, taskId?: string): string {
  const path = lastViewOf(id).value ?? `/project/${id}`;
  return taskId ? `${path}${path.includes('?') ? '&' : '?'}task=${taskId}` : path;
}

/** Notes the view on show, with its filters and display. A calendar opens on today, and pages from the menu do not count. */
export function rememberView(): void {
  const [route, router] = [useRoute(), useRouter()];
  watchEffect(() => {
    const { path, query, params, meta } = route;
    if (!params.projectId || !meta.tab || meta.tab.inMenu) return;
    const { fullPath } = router.resolve({ path, query: omit(query, ['task', 'date']) });
    lastViewOf(String(params.projectId)).value = fullPath;
  });
}
