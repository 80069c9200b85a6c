// The filters of a project's views, with choices from all projects, and one more for the project itself.
import { createSharedComposable } from '@vueuse/core';
import { uniqBy } from 'es-toolkit';
import { computed, h } from 'vue';
import { dotOf } from '@/features/projects/labels/index.ts';
import { ProjectMark } from '@/features/projects/projects/index.ts';
import {
  assigneeOptionOf,
  type FieldFilter,
  type FieldFilters,
  idsIn,
  oneOf,
  partsOf,
} from '@/features/tasks/tasks/index.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { SearchChoicesDocument, type SearchChoicesQuery } from '@/shared/generated/graphql.ts';
import type { Option } from '@/shared/ui/option.ts';

type Projects = SearchChoicesQuery['projects']['nodes'];

const useProjects = createSharedComposable(() => {
  const { result } = useQuery(SearchChoicesDocument);
  return computed(() => result.value?.projects.nodes ?? []);
});

function choicesFrom(optionsOf: (projects: Projects) => Option[]): FieldFilter['useOptions'] {
  return () => {
    const projects = useProjects();
    return () => optionsOf(projects.value);
  };
}

const project: FieldFilter = {
  param: 'project',
  label: 'search.project',
  searchable: true,
  useOptions: choicesFrom((all) =>
    all.map(({ id, name }) => ({ value: id, label: name, icon: () => h(ProjectMark, { name }) })),
  ),
  toFilter: (value) => ({ projectId: idsIn(value)?.[0] }),
};

const ACROSS_PROJECTS: Partial<Record<string, Partial<FieldFilter>>> = {
  assignee: {
    useOptions: choicesFrom((all) =>
      [
        null,
        ...uniqBy(
          all.flatMap(({ collaborators }) => collaborators),
          ({ id }) => id,
        ),
      ].map(assigneeOptionOf),
    ),
  },
  label: {
    useOptions: choicesFrom((all) =>
      all.flatMap(({ name: hint, labels }) =>
        labels.map(({ id, name, color }) => ({ value: id, label: name, hint, icon: dotOf(color) })),
      ),
    ),
  },
  // A search finds archived tasks unless it is told not to.
  archived: oneOf({
    exclude: ['search.withoutArchived', () => ({ archived: 'EXCLUDE' })],
    only: ['filters.archived.only', () => ({ archived: 'ONLY' })],
  }),
};

export const searchFilters: FieldFilters = [
  ['projectId', project],
  ...partsOf('filter').map(([name, filter]): FieldFilters[number] => [
    name,
    { ...filter, ...ACROSS_PROJECTS[filter.param] },
  ]),
];
