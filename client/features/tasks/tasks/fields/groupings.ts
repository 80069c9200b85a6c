// The `grouping` of the rows in taskFields.ts.
import { sortBy, uniqBy } from 'es-toolkit';
import { h } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { useLabels } from '@/features/projects/labels/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { addDays, daysBetween, today } from '@/shared/dates.ts';
import { AssigneesDocument, type PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import { sortKeyOf } from '@/shared/text.ts';
import { useColumns } from './columns.ts';
import { columnOptionsOf, placeOf, priorityOptions } from './options.ts';
import type { Group, Grouping } from './taskField.ts';

export const byColumn: Grouping = {
  name: 'status',
  by: 'COLUMN_ID',
  keysOf: (task) => [task.columnId],
  useGroups(projectId) {
    const columns = useColumns(() => projectId);
    return () =>
      columnOptionsOf(columns.value).map(({ value, label, icon }) => {
        const enter = placeOf(value, columns.value);
        return { key: value, label, icon, enter, isFinished: enter.status === 'DONE' };
      });
  },
};

export const byPriority: Grouping = {
  name: 'priority',
  by: 'PRIORITY',
  keysOf: (task) => [task.priority],
  useGroups: () => () =>
    priorityOptions.value.map(({ value, label, icon }) => ({
      key: value,
      label,
      icon,
      enter: { priority: value },
    })),
};

function personGroup(person: PersonFragment | null, isAssignable: boolean): Group {
  return {
    key: person && person.id,
    label: person?.name ?? t('users.nobody'),
    icon: () => h(UserAvatar, { person }),
    enter: isAssignable ? { assignee: person } : undefined,
  };
}

export const byAssignee: Grouping = {
  name: 'assignee',
  by: 'ASSIGNEE_ID',
  keysOf: (task) => [task.assignee?.id ?? null],
  useGroups(projectId, keysInUse) {
    const query = useQuery(AssigneesDocument, { id: projectId });
    refetchWhenStale(query);
    const { userId } = useSession();
    return () => {
      if (!query.result.value && !query.error.value) return [];
      const members = query.result.value?.project.members ?? [];
      const known = members.map(({ role, user }) =>
        personGroup(user, role !== 'REMOVED' && !user.deactivatedAt),
      );
      const unknown = keysInUse().flatMap((key) => (key ? { key, label: t('filters.formerMember') } : []));
      const people = uniqBy<Group, unknown>([...known, ...unknown], ({ key }) => key);
      return [
        ...sortBy(people, [({ key }) => key !== userId, ({ label }) => sortKeyOf(label)]),
        personGroup(null, true),
      ];
    };
  },
};

export const byLabel: Grouping = {
  name: 'label',
  by: 'LABEL_IDS',
  keysOf: ({ labels }) => (labels.length > 0 ? labels.map(({ id }) => id) : [null]),
  useGroups(projectId) {
    const labels = useLabels(projectId);
    return () => [
      ...labels.all.map((label, index) => ({
        key: label.id,
        label: label.name,
        icon: labels.options[index]?.icon,
        enter: { addLabel: label },
        leave: { removeLabel: label },
      })),
      { key: null, label: t('labels.none'), enter: {} },
    ];
  },
};

/** Each with its first day, counted from today. That is the day that a task gets by entering it. */
const PERIODS = Object.entries({ PAST: -Infinity, TODAY: 0, TOMORROW: 1, WEEK: 2, LATER: 8 });

export const byDueDate: Grouping = {
  name: 'due',
  by: 'DUE_DATE',
  keysOf: ({ dueDate }) => [
    dueDate && (PERIODS.findLast(([, days]) => days <= daysBetween(today.value, dueDate))?.[0] ?? null),
  ],
  useGroups: () => () => [
    ...PERIODS.map(([key, days]) => ({
      key,
      label: t(`groups.due.${key}`),
      enter: days < 0 ? undefined : { dueDate: addDays(today.value, days) },
    })),
    { key: null, label: t('tasks.noDueDate'), enter: { dueDate: null } },
  ],
};
