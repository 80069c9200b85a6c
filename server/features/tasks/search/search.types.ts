import { Field, ObjectType } from 'type-graphql';
import { enumType } from '#platform/graphql/decorators';
import { Task } from '#features/tasks/tasks';

export const SOURCES = ['description', 'comment'] as const;
export type Source = (typeof SOURCES)[number];

const SearchExcerptSource = enumType<Source>(
  'SearchExcerptSource',
  'Where an excerpt is from. More may be added.',
  {
    description: "The task's description.",
    comment: 'A comment on the task.',
  },
);

@ObjectType({ description: 'The words around those that a search found.' })
export class SearchExcerpt {
  @Field(() => SearchExcerptSource, { description: 'Where they are from.' })
  source!: Source;

  @Field(() => String, { description: 'One line of plain text, with `…` where it was cut.' })
  text!: string;
}

@ObjectType({ description: 'A task that a search would have found but for a typo.' })
export class NearMatch {
  @Field(() => Task, { description: 'The task.' })
  task!: Task;

  @Field(() => String, { description: 'The search as this task spells it, without case or accents.' })
  search!: string;
}
