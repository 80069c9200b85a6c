import { partition } from 'es-toolkit';
import { computed, reactive, ref, watch } from 'vue';
import { unfinishedHandle } from '#common/markdown/handles';
import { useQuery } from '@/shared/api/useQuery.ts';
import { MentionableDocument, type PersonFragment } from '@/shared/generated/graphql.ts';
import { fold, matchesWords } from '@/shared/text.ts';

const MAX_OFFERED = 6;

interface Candidate {
  handle: string;
  user: PersonFragment & { email: string };
}

export interface MentionPicker {
  /** Empty while the picker is closed. */
  readonly offered: Candidate[];
  highlighted: number;
  /** Looks at what stands before the caret. */
  read: () => void;
  /** Stays closed until the caret has left this mention. */
  dismiss: () => void;
  step: (by: number) => void;
  pick: (candidate: Candidate) => void;
}

/** A guess, which only decides whether the picker opens: a fence is open, or a code span on this line. */
function endsInCode(text: string): boolean {
  const isOdd = (marks: string[] | null): boolean => (marks?.length ?? 0) % 2 === 1;
  return (
    isOdd(text.match(/^[ \t]*(?:```|~~~)/gm)) || isOdd(text.slice(text.lastIndexOf('\n') + 1).match(/`+/g))
  );
}

export function useMentionPicker(
  projectId: string,
  field: () => HTMLTextAreaElement | null | undefined,
): MentionPicker {
  const typing = ref<{ start: number; search: string }>();
  const dismissedAt = ref<number>();
  const highlighted = ref(0);
  // Asked for at each `@`, so that it has those who have just joined.
  const { result } = useQuery(MentionableDocument, { id: projectId }, () => ({
    enabled: typing.value !== undefined,
  }));

  const offered = computed(() => {
    if (!typing.value || typing.value.start === dismissedAt.value) return [];
    const { search } = typing.value;
    const matching = (result.value?.project.mentionable ?? []).flatMap(({ handle, user }) =>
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

  function read(): void {
    const element = field();
    const before = element?.matches(':focus') ? element.value.slice(0, element.selectionStart) : '';
    const search = unfinishedHandle(before);
    const isMention = search !== undefined && !endsInCode(before);
    typing.value = isMention ? { start: before.length - search.length - 1, search } : undefined;
    if (!typing.value) dismissedAt.value = undefined;
  }

  function pick({ handle }: Candidate): void {
    const element = field();
    if (!element || !typing.value) return;
    element.setRangeText(`@${handle} `, typing.value.start, element.selectionStart, 'end');
    // A phone's keyboard composes every word, and `v-model` takes nothing in until that has ended.
    for (const type of ['change', 'input']) element.dispatchEvent(new Event(type));
  }

  const step = (by: number): void => {
    highlighted.value = (highlighted.value + by + offered.value.length) % offered.value.length;
  };
  const dismiss = (): void => {
    dismissedAt.value = typing.value?.start;
  };
  return reactive({ offered, highlighted, read, dismiss, step, pick });
}
