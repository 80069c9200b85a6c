import { useUrlList } from '@/shared/useUrlParam.ts';
import type { GroupKey } from '../fields/taskField.ts';

export interface Fold {
  isFolded: boolean;
  toggle: () => void;
}

/** Which groups are folded. The URL names those that differ from their default. */
export function useFolds(): (key: GroupKey, byDefault?: boolean) => Fold {
  const [folded, unfolded] = [useUrlList('fold'), useUrlList('unfold')];
  return (key, byDefault = false) => {
    const [name, exceptions] = [key?.toLowerCase() ?? 'none', byDefault ? unfolded : folded];
    return { isFolded: exceptions.has(name) !== byDefault, toggle: () => exceptions.toggle(name) };
  };
}
