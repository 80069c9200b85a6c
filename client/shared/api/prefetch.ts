import type { OperationVariables, TypedDocumentNode } from '@apollo/client/core';
import { getOperationName } from '@apollo/client/utilities';
import { noop } from 'es-toolkit';
import { apollo } from './apollo.ts';

/** Reads a view's query ahead of a visit. A view that is on show keeps itself current, and may have loaded more pages. */
export function prefetch<Variables extends OperationVariables>(
  query: TypedDocumentNode<unknown, Variables>,
  variables: NoInfer<Variables>,
): void {
  const active = Array.from(apollo.getObservableQueries().values());
  if (active.some(({ queryName }) => queryName === getOperationName(query))) return;
  apollo.query({ query, variables, fetchPolicy: 'network-only' }).catch(noop);
}
