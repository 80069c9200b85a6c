import type { UndoMutation } from '../generated/graphql.ts';
import { t } from '../i18n.ts';
import { formatLocale } from '../region.ts';

const MAX_NAMED = 2;

const listOf = (items: string[]): string => new Intl.ListFormat(formatLocale()).format(items);

/** Says what an undo did not take back. */
export function describeLeftAlone({ changeId, leftAlone }: UndoMutation['undo']): string {
  const named = leftAlone.slice(0, MAX_NAMED).map(({ fields, event }) => {
    const name = event.subjectName ?? '';
    if (fields.includes('existence')) return t('undo.whole', { name });
    return t('undo.fieldOf', { name, fields: listOf(fields.map((field) => t(`undo.fields.${field}`))) });
  });
  const more = leftAlone.length > MAX_NAMED ? [t('undo.more', { count: leftAlone.length - MAX_NAMED })] : [];
  return t(changeId ? 'undo.partly' : 'undo.leftAlone', { what: listOf([...named, ...more]) });
}
