import type { EditorState } from '@codemirror/state';
import { partition } from 'es-toolkit';
import { computed, reactive, ref, watch } from 'vue';
import { unfinishedHandle } from '#common/markdown/handles';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  MentionableDocument,
  type MentionableQuery,
  type PersonFragment,
} from '@/shared/generated/graphql.ts';
import { fold, matchesWords } from '@/shared/text.ts';
import { isLiteral } from '../codemirror/language.ts';

const MAX_OFFERED = 6;

export interface Candidate {
  handle: string;
  user: PersonFragment & { email: string };
}

interface MentionPicker {
  /** Everyone who can be mentioned, once an `@` was typed. */
  readonly people: MentionableQuery['project']['mentionable'];
  /** Empty while the picker is closed. */
  readonly offered: Candidate[];
  /** Where the mention that is being typed has its `@`. */
  readonly start: number | undefined;
  highlighted: number;
  /** Looks at what stands before the caret. A field without the focus gives no state. */
  read: (state?: EditorState) => void;
  /** Stays closed until the caret has left this mention. */
  dismiss: () => void;
  step: (by: number) => void;
}

function mentionAtCaret(state: EditorState): { start: number; search: string } | undefined {
  const { head, empty } = state.selection.main;
  const search = empty ? unfinishedHandle(state.sliceDoc(state.doc.lineAt(head).from, head)) : undefined;
  if (search === undefined) return undefined;
  const start = head - search.length - 1;
  return isLiteral(state, start) ? undefined : { start, search };
}

export function useMentionPicker(projectId: () => string | undefined): MentionPicker {
  const typing = ref<ReturnType<typeof mentionAtCaret>>();
  const start = computed(() => typing.value?.start);
  const dismissedAt = ref<number>();
  const highlighted = ref(0);
  const isAsking = computed(() => typing.value !== undefined && projectId() !== undefined);
  // Asked for at each `@`, so that it has those who have just joined.
  const { result } = useQuery(
    MentionableDocument,
    () => ({ id: projectId() ?? '' }),
    () => ({ enabled: isAsking.value }),
  );
  const people = computed(() => {
    const project = result.value?.project;
    return project && project.id === projectId() ? project.mentionable : [];
  });

  const offered = computed(() => {
    if (!typing.value || start.value === dismissedAt.value) return [];
    const { search } = typing.value;
    const matching = people.value.flatMap(({ handle, user }) =>
      user && matchesWords(`${user.name} ${handle}`, search) ? { handle, user } : [],
    );
    return partition(matching, ({ user }) => fold(user.name).startsWith(fold(search)))
      .flat()
      .slice(0, MAX_OFFERED);
  });
  watch(
    () => typing.value?.search,
    () => (highlighted.value = 0),
  );

  function read(state?: EditorState): void {
    typing.value = state && mentionAtCaret(state);
    if (!typing.value) dismissedAt.value = undefined;
  }
  const step = (by: number): void => {
    highlighted.value = (highlighted.value + by + offered.value.length) % offered.value.length;
  };
  const dismiss = (): void => {
    dismissedAt.value = start.value;
  };
  return reactive({ people, offered, start, highlighted, read, dismiss, step });
}
