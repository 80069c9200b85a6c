import { createSharedComposable } from '@vueuse/core';
import { useUrlList } from '@/shared/useUrlParam.ts';
import { FIELDS } from './parts.ts';
import type { FieldName } from './taskFields.ts';

interface ShownFields {
  has: (field: FieldName) => boolean;
  toggle: (field: FieldName) => void;
}

/** What rows and cards show. The URL names only what differs from the default. */
export const useShownFields = createSharedComposable((): ShownFields => {
  const [hidden, added] = [useUrlList('hide'), useUrlList('show')];
  return {
    has(field) {
      const { name = '', byDefault = true } = FIELDS[field].shown ?? {};
      return byDefault ? !hidden.has(name) : added.has(name);
    },
    toggle(field) {
      const { name = '', byDefault } = FIELDS[field].shown ?? {};
      (byDefault ? hidden : added).toggle(name);
    },
  };
});
