import type { Feature } from '@/shared/feature.ts';

export const users: Feature = {};

export { default as PersonList } from './PersonList.vue';
export { default as PersonPicker } from './PersonPicker.vue';
export { default as UserAvatar } from './UserAvatar.vue';
export { useDemoAccount, useMe } from './useUsers.ts';
