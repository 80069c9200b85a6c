// These shapes are stored in people's browsers, and a later version of the app must read them. Add; do not rename.
import type { TypedDocumentNode } from '@apollo/client/core';
import type { Operation } from '../api/transport.ts';

/** Something that a person did, as plain data. */
export interface Change<Detail = unknown, Base = unknown> {
  /** The name of its `ChangeKind`. */
  kind: string;
  detail: Detail;
  /** What it replaces, as its author saw that. Without it, the change overwrites. */
  base?: Base;
  /** What was done, as in "Updated WEB-42". */
  label: string;
  /** What was typed, or else chosen, in words. */
  text?: string;
  taskIds: string[];
  /** The ids of what it creates. A change or a read that names one waits for it. */
  makes?: string[];
  /** Names the value that it sets. If it is refused, the next change of that value takes its place. */
  slot?: string;
}

export interface Refusal {
  code: string;
  fields: Record<string, string>;
  /** In a clash, what the server has in place of `text`. */
  theirs?: string;
  /** The same as a `base`, so that to keep one's own replaces only what was on show. */
  base?: unknown;
}

/** A change in the outbox, with its request in full, so that any version of the app repeats exactly that. */
export interface Entry extends Change {
  id: string;
  /** The idempotency key. */
  key: string;
  madeAt: string;
  request: (Operation | { uploadTo: string }) & { variables: object };
  /** From the first attempt on, the server may have it. */
  isTried?: boolean;
  refusal?: Refusal;
  /** An answered entry stays until the device's copy of the cache has its result. */
  answer?: { data: unknown; changeId: string | null };
}

/** How one kind of change is sent and shown. */
export interface ChangeKind<Detail = unknown, Base = unknown, Data = unknown, Variables = object> {
  name: string;
  /** A mutation, or the path to upload the change's file to. */
  operation: TypedDocumentNode<Data, Variables> | { pathOf(change: Change<Detail, Base>): string };
  variables(change: Change<Detail, Base>): NoInfer<Variables>;
  /** Edits the cache to show the change while it waits. The cache may have it already, when only the reply was lost. */
  show(change: Change<Detail, Base> & Pick<Entry, 'madeAt'>): void;
  /** Edits the cache once the server has it, as `show` does by default. The reply to a repeat may be old. */
  settle?(change: Change<Detail, Base>, data: NoInfer<Data>): void;
  /** Set where `text` and `base` are texts that the server merges. */
  merges?: 'line' | 'paragraphs';
  /** False where nothing is left to do, or lost, once its subject is gone. */
  needsSubject?: false;
  /** Loads with the first refusal. */
  remedies?(): Promise<Remedies<Detail, Base>>;
}

/** For kinds that differ only in their name and operation. */
export type KindParts<Detail, Base, Variables> = Omit<
  ChangeKind<Detail, Base, unknown, Variables>,
  'name' | 'operation'
>;

/** What a kind of change can do about a refusal. */
export interface Remedies<Detail = unknown, Base = unknown> {
  /** What to send in its place, where the person need not be asked. */
  recover?(change: Change<Detail, Base>, refusal: Refusal): Change[] | undefined;
  /** Reads the values that it clashed with. */
  theirs?(change: Change<Detail, Base>): Promise<{ theirs: string; base: Base }>;
  /** The change without the parts that were refused, for a person who wants it all the same. */
  insist?(change: Change<Detail, Base>, refusal: Refusal): Change;
}
