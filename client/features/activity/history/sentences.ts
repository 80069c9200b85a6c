import { groupBy, uniq } from 'es-toolkit';
import { describeValue } from '@/features/tasks/tasks/index.ts';
import type { HistoryEventFragment } from '@/shared/generated/graphql.ts';
import { i18n, t } from '@/shared/i18n.ts';
import { describeRule } from '@/shared/recurrence.ts';
import { formatLocale } from '@/shared/region.ts';
import { isolate } from '@/shared/text.ts';

type Change = HistoryEventFragment['changes'][number];

const messagesFor = ({ field, after }: Change): string[] =>
  after === null || after === 'false' ? [`${field}Cleared`, field] : [field];

const listOf = (words: string[]): string => new Intl.ListFormat(formatLocale()).format(words.map(isolate));

function wordsFor(field: string, value: string | null, name: string | null): string {
  if (field === 'labelIds') return t('history.quoted', { name });
  if (value === null || name !== null) return name ?? '';
  if (field === 'role') return t(`role.${value.toUpperCase()}`);
  if (field === 'recurrence') return describeRule(value);
  return describeValue(field, value) ?? value;
}

/**
 * An event in plain words, a sentence for each field. The messages are `history.KIND.FIELD`, with `Cleared`
 * for a field that was emptied, or `history.KIND.VERB` where there is none for the field, or the event changed none.
 * That takes `Unnamed` where the reader may not see the subject. `{subjectName}` is what the subject is called.
 */
export function sentencesOf(
  { type, actor, subjectName, otherProject, changes }: HistoryEventFragment,
  subject: string,
): string[] {
  const [kind, verb = ''] = type.split('.');
  function say(names: string[], values = {}): string {
    const key = [...names, verb]
      .map((name) => `history.${kind}.${name}`)
      .find((each) => i18n.global.te(each, 'en'));
    return t(key ?? 'history.other', {
      actor: actor?.name ?? t('history.someone'),
      subject,
      subjectName,
      ...values,
    });
  }

  if (verb.startsWith('transferred_'))
    return [say(otherProject ? [] : [`${verb}Unnamed`], { project: otherProject?.name })];
  // A move says which status it led to.
  const told = changes.filter(
    ({ field }) => field !== 'status' || !changes.some((other) => other.field === 'columnId'),
  );
  if (told.length === 0 || verb === 'restored') return [say(subjectName === null ? [`${verb}Unnamed`] : [])];
  // What a list gained shares one sentence, as does what it lost.
  const groups = Object.values(groupBy(told, (change) => messagesFor(change).join()));
  const sentences = groups.map((group, index) =>
    say(group.slice(0, 1).flatMap(messagesFor), {
      before: listOf(group.map(({ field, before, beforeName }) => wordsFor(field, before, beforeName))),
      after: listOf(group.map(({ field, after, afterName }) => wordsFor(field, after, afterName))),
      count: group.length,
      // A title can be long, so it is said once.
      ...(kind === 'task' && index > 0 && { subject: t('history.theTask') }),
    }),
  );
  return uniq(sentences);
}
