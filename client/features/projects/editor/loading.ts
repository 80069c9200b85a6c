import { noop } from 'es-toolkit';
import { shallowRef } from 'vue';
import type MarkdownEditor from './MarkdownEditor.vue';

export const LoadedEditor = shallowRef<typeof MarkdownEditor>();

function keep(module: { default: typeof MarkdownEditor }): void {
  LoadedEditor.value = module.default;
}

/** Never fails: without the editor's code, a field goes on as plain text. */
export const loadEditor = (): Promise<void> => import('./MarkdownEditor.vue').then(keep, noop);
