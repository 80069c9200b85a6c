import type { Feature } from '@/shared/feature.ts';

export const editor: Feature = {
  typePolicies: {
    Project: { fields: { mentionable: { merge: false } } },
    Task: { fields: { mentions: { merge: false } } },
  },
};

export { NEW_TASK, offerUploads } from './files.ts';
export { default as InlineMarkdown } from './InlineMarkdown.vue';
export { default as MarkdownField } from './MarkdownField.vue';
export { namesByHandle } from './mentions/names.ts';
