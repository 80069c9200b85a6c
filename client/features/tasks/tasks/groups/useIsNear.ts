import { onMounted, onScopeDispose, type Ref, ref } from 'vue';

/** Turns true for good once the element comes near the view of its `data-scroller`. */
export function useIsNear(
  element: Readonly<Ref<HTMLElement | null>>,
  initially: boolean,
): Readonly<Ref<boolean>> {
  const isNear = ref(initially);
  let observer: IntersectionObserver | undefined;
  onMounted(() => {
    observer = new IntersectionObserver(
      (entries) => (isNear.value ||= entries.some(({ isIntersecting }) => isIntersecting)),
      { root: element.value?.closest('[data-scroller]'), rootMargin: '600px' },
    );
    if (element.value) observer.observe(element.value);
  });
  onScopeDispose(() => observer?.disconnect());
  return isNear;
}
