import { v7 as newId } from 'uuid';
import { shallowReactive } from 'vue';
import { operationOf } from '../api/transport.ts';
import type { Change, ChangeKind, Entry } from './change.ts';

/** A kind, whatever its types. */
export type AnyKind = Omit<ChangeKind, 'operation'> & { operation: object };
export type KindLoader = () => AnyKind[] | Promise<AnyKind[]>;

/** Those whose code has loaded. A newer version of the app in another tab may use more. */
export const kinds = shallowReactive(new Map<string, AnyKind>());

export const kindLoaders: KindLoader[] = [];

export async function loadKinds(): Promise<void> {
  await Promise.allSettled(
    kindLoaders.map(async (load) => (await load()).forEach((kind) => kinds.set(kind.name, kind))),
  );
}

/** Checks a declaration's parts against each other. */
export const changeKind = <Detail, Base, Data, Variables extends object>(
  kind: ChangeKind<Detail, Base, Data, Variables>,
): ChangeKind<Detail, Base, Data, Variables> => kind;

/** A new request for a change. It may be one that has been in the outbox before. */
export function entryOf(change: Change, id = newId()): Entry {
  const kind = kinds.get(change.kind) as ChangeKind;
  const { operation } = kind;
  const target = 'pathOf' in operation ? { uploadTo: operation.pathOf(change) } : operationOf(operation);
  const fresh = { id, key: newId(), isTried: undefined, refusal: undefined, answer: undefined };
  const request = { ...target, variables: kind.variables(change) };
  // Through JSON, as IndexedDB cannot store Vue's proxies.
  return JSON.parse(JSON.stringify({ madeAt: new Date(), ...change, ...fresh, request })) as Entry;
}
