import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const users: Feature = {
  extensions: { 'shell.overlay': afterFirstView(() => import('./LivePictures.vue')) },
};

export { default as PersonList } from './PersonList.vue';
export { default as PersonPicker } from './PersonPicker.vue';
export { default as UserAvatar } from './UserAvatar.vue';
export { useDemoAccount, useMe } from './useUsers.ts';
