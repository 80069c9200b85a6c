import { v7 as newId } from 'uuid';
import { reactive, watch } from 'vue';
import { draftKeys, useDraft } from './drafts.ts';

export interface FormDraft<Fields> {
  draft: Fields;
  /**
   * Ends the draft if `create` succeeds. `idOf` gives the id for each thing made: the same until the draft is edited,
   * so that sending it again after a reload makes no duplicate, and other words are never taken for a repeat.
   */
  submit: <Result>(create: (idOf: (index: number) => string) => Promise<Result>) => Promise<Result>;
  forget: () => void;
}

const underWay = new Set<string>();

/** The fields of a form that creates something. It takes up a draft that was left, but not one that is on its way. */
export function useFormDraft<Fields extends object>(
  name: string,
  blank: Fields,
  preset: Partial<Fields> = {},
): FormDraft<Fields> {
  const key = draftKeys(name).find((each) => !underWay.has(each)) ?? `${name}.${newId()}`;
  const { draft: stored, forget } = useDraft<Fields & { ids: string[] }>(key);
  const draft = reactive({ ...blank, ...stored.value, ...preset }) as Fields;
  watch(draft, () => (stored.value = { ...draft, ids: [] }), { flush: 'sync' });

  function idOf(index: number): string {
    const ids = [...(stored.value?.ids ?? [])];
    const id = (ids[index] ??= newId());
    stored.value = { ...draft, ids };
    return id;
  }

  const submit: FormDraft<Fields>['submit'] = async (create) => {
    underWay.add(key);
    try {
      const result = await create(idOf);
      forget();
      return result;
    } finally {
      underWay.delete(key);
    }
  };

  return { draft, submit, forget };
}
