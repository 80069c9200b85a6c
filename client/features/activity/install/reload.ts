import { type Build, BUILD_FILE, BUILD_META } from '#common/pages';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';

/** The build that this tab runs. */
export const buildId = document.querySelector<HTMLMetaElement>(`meta[name=${BUILD_META}]`)?.content ?? '';

/** The build that the server has, unless it is out of reach. */
export const fetchBuild = (): Promise<Build | undefined> =>
  fetch(BUILD_FILE, { cache: 'no-cache' })
    .then((response) => (response.ok ? (response.json() as Promise<Build>) : undefined))
    .catch(() => undefined);

let toastId = 0;

export function offerReload(): void {
  const toasts = useToasts();
  toasts.dismiss(toastId);
  toastId = toasts.show({
    text: t('install.newVersion'),
    action: { label: t('install.reload'), run: () => location.reload() },
  });
}

/** For code that did not load: an upgrade may have removed its file. */
export async function offerReloadIfOutdated(): Promise<void> {
  const build = await fetchBuild();
  if (build && build.id !== buildId) offerReload();
}
