import { useEventListener } from '@vueuse/core';
import { type Ref, ref } from 'vue';

/** Takes files that are dropped on `area`, or pasted anywhere outside a dialog, unless a field has. Tells whether some are over it. */
export function useIncomingFiles(
  area: () => HTMLElement | null | undefined,
  take: (files: File[]) => void,
): Ref<boolean> {
  const isOver = ref(false);

  // On the whole page, as a browser would leave the app to show a file that just misses the area.
  useEventListener(['dragenter', 'dragover', 'drop'], (event: DragEvent) => {
    const { dataTransfer, target, type } = event;
    if (!area() || !dataTransfer?.types.includes('Files')) return;
    if (event.defaultPrevented) return void (isOver.value = false);
    event.preventDefault();
    const isInside = area()?.contains(target as Node) ?? false;
    dataTransfer.dropEffect = isInside ? 'copy' : 'none';
    isOver.value = isInside && type !== 'drop';
    if (isInside && type === 'drop') take(filesIn(dataTransfer));
  });
  useEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) isOver.value = false;
  });

  useEventListener('paste', (event) => {
    const { clipboardData, target } = event;
    if (!area() || !clipboardData?.files.length || document.querySelector('dialog[open]')) return;
    const isInField = target instanceof Element && target.matches('input, textarea');
    if (event.defaultPrevented || (isInField && isTextMeant(clipboardData))) return;
    event.preventDefault();
    take(filesIn(clipboardData));
  });

  return isOver;
}

/** Office programs copy a picture of the text along with it, and in a field it is the text that is meant. */
export const isTextMeant = ({ types }: DataTransfer): boolean =>
  types.includes('text/plain') && types.includes('text/html');

/** A folder poses as a file, but cannot be read. */
export const filesIn = ({ items }: DataTransfer): File[] =>
  Array.from(items)
    .filter((item) => !item.webkitGetAsEntry()?.isDirectory)
    .flatMap((item) => item.getAsFile() ?? []);
