import { reactive, shallowRef } from 'vue';
import { explain, type Failure } from './api/failure.ts';

export interface Submission {
  pending: boolean;
  failure: Failure | undefined;
  submit: () => Promise<void>;
}

/** The state of a form: runs `send` once at a time, and keeps its failure for the fields to show. */
export function useSubmit(send: () => Promise<unknown>): Submission {
  const pending = shallowRef(false);
  const failure = shallowRef<Failure>();

  async function submit(): Promise<void> {
    if (pending.value) return;
    pending.value = true;
    failure.value = undefined;
    try {
      await send();
    } catch (error) {
      failure.value = explain(error);
    } finally {
      pending.value = false;
    }
  }

  return reactive({ pending, failure, submit });
}
