import type { OperationVariables, TypedDocumentNode } from '@apollo/client/core';
import { v7 as newId } from 'uuid';
import { ref } from 'vue';
import { apollo, cache } from './apollo.ts';

/** How many changes the server has yet to answer. */
export const unsavedChanges = ref(0);

interface CacheEffects<Data> {
  /** Edits the cache at once. The edit is taken back when the server answers, whatever it says. */
  optimistic?: () => void;
  /** Edits the cache after the reply has been stored in it. */
  update?: (data: Data) => void;
}

/** Sends a change that is safe to repeat: in order, and again until the server has answered. */
export async function change<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { optimistic, update }: CacheEffects<Data> = {},
): Promise<Data> {
  // A layer of our own, not `optimisticResponse`: that is a snapshot, and would keep an earlier, refused edit on show.
  const layer = newId();
  if (optimistic) cache.recordOptimisticTransaction(optimistic, layer);
  unsavedChanges.value++;
  try {
    const context = { isChange: true };
    const { data } = await apollo.mutate({
      mutation,
      variables,
      context,
      update: (_, reply) => update?.(reply.data as Data),
    });
    return data as Data;
  } finally {
    unsavedChanges.value--;
    cache.removeOptimistic(layer);
  }
}

/** Sends a mutation once, for one that someone waits on, such as a sign-in. */
export async function send<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  return (await apollo.mutate({ mutation, variables })).data as Data;
}
