import type { Feature } from '@/shared/feature.ts';
import ViewMenu from './ViewMenu.vue';

export const savedViews: Feature = {
  extensions: { 'filter.actions': ViewMenu },
  typePolicies: { Project: { fields: { savedViews: { merge: false } } } },
};

export { addressOfView, useSavedViews } from './useSavedViews.ts';
