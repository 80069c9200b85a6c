import { computed, type ComputedRef } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  DescriptionMentionsDocument,
  MentionableDocument,
  type TextMentionFragment,
} from '@/shared/generated/graphql.ts';

export const namesByHandle = (mentions: TextMentionFragment[]): Map<string, string> =>
  new Map(mentions.flatMap(({ handle, user }) => (user ? [[handle.toLowerCase(), user.name]] : [])));

/** The names of those whom a task's description mentions. The project's own handles serve until the server has the text. */
export function useDescriptionNames(
  task: () => { id: string; projectId: string } | undefined,
  text: () => string,
): ComputedRef<Map<string, string>> {
  const hasAny = computed(() => task() !== undefined && text().includes('@'));
  const options = (): { enabled: boolean } => ({ enabled: hasAny.value });
  const offered = useQuery(MentionableDocument, () => ({ id: task()?.projectId ?? '' }), options);
  const settled = useQuery(DescriptionMentionsDocument, () => ({ id: task()?.id ?? '' }), options);
  refetchOnEvents(settled, ({ type, taskId }) => taskId === task()?.id && type.startsWith('task.'));
  return computed(() =>
    namesByHandle([
      ...(offered.result.value?.project.mentionable ?? []),
      ...(settled.result.value?.task.mentions ?? []),
    ]),
  );
}
