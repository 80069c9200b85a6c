import { onUnmounted, reactive, shallowRef } from 'vue';
import { explain, type Failure } from './api/failure.ts';
import { reportUnsaved } from './toasts.ts';

export interface Submission {
  pending: boolean;
  failure: Failure | undefined;
  submit: () => Promise<void>;
}

/** The state of a form: runs `send` once at a time, and keeps its failure for the fields to show. */
export function useSubmit(send: () => unknown): Submission {
  const pending = shallowRef(false);
  const failure = shallowRef<Failure>();
  let isMounted = true;
  onUnmounted(() => (isMounted = false));

  async function submit(): Promise<void> {
    if (pending.value) return;
    pending.value = true;
    failure.value = undefined;
    try {
      await send();
    } catch (error) {
      if (isMounted) failure.value = explain(error);
      else reportUnsaved(error);
    } finally {
      pending.value = false;
    }
  }

  return reactive({ pending, failure, submit });
}
