import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const reactions: Feature = {
  extensions: {
    'comment.action': defineAsyncComponent(() => import('./ReactionPicker.vue')),
    'comment.footer': defineAsyncComponent(() => import('./CommentReactions.vue')),
  },
  changeKinds: async () => (await import('./changes.ts')).kinds,
  typePolicies: { Comment: { fields: { reactions: { merge: false } } } },
};
