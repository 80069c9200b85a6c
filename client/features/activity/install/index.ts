import type { Component } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';
import { offerReloadIfOutdated } from './reload.ts';

/** An upgrade may have removed this very file, say while the tab showed the login. */
const AppUpdates = afterFirstView<Component>(() =>
  import('./AppUpdates.vue').catch(() => {
    void offerReloadIfOutdated();
    return { default: { render: () => null } };
  }),
);

export const install: Feature = { extensions: import.meta.env.PROD ? { 'shell.overlay': AppUpdates } : {} };
