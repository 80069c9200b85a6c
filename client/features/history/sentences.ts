import { uniq } from 'es-toolkit';
import { formatDay } from '@/shared/dates.ts';
import type { HistoryEventFragment } from '@/shared/generated/graphql.ts';
import { i18n, t } from '@/shared/i18n.ts';
import { describeRule } from '@/shared/recurrence.ts';

function wordsFor(field: string, value: string | null, name: string | null): string {
  if (value === null || name !== null) return name ?? '';
  if (['status', 'priority', 'role'].includes(field)) return t(`${field}.${value.toUpperCase()}`);
  if (field === 'recurrence') return describeRule(value);
  return field.endsWith('Date') ? formatDay(value) : value;
}

/**
 * An event in plain words, a sentence for each field. The messages are `history.KIND.FIELD`, with `Cleared`
 * for a field that was emptied, or `history.KIND.VERB` where there is none for the field, or the event changed none.
 * That takes `Unnamed` where the reader may not see the subject. `{subjectName}` is what the subject is called.
 */
export function sentencesOf(
  { type, actor, subjectName, changes }: HistoryEventFragment,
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

  // A move says which status it led to.
  const told = changes.filter(
    ({ field }) => field !== 'status' || !changes.some((other) => other.field === 'columnId'),
  );
  if (told.length === 0 || verb === 'restored') return [say(subjectName === null ? [`${verb}Unnamed`] : [])];
  const sentences = told.map(({ field, before, after, beforeName, afterName }) =>
    say(after === null || after === 'false' ? [`${field}Cleared`, field] : [field], {
      before: wordsFor(field, before, beforeName),
      after: wordsFor(field, after, afterName),
    }),
  );
  // The items of a list may all share one sentence.
  return uniq(sentences);
}
