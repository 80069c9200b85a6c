import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { CalendarDay } from '#platform/graphql/scalars';
import { User } from '#features/identity/users';
import { Label } from '#features/projects/labels';
import { type Priority, TaskPriority } from '#features/tasks/tasks';

@ObjectType({ description: 'Words that were taken out of a title to set a field.' })
class QuickAddPhrase {
  @Field(() => String, { description: 'The field of `QuickAddLine` that they set.' })
  field!: string;

  @Field(() => String, { description: 'The words. Pass them in `literal` to keep them in the title.' })
  text!: string;
}

@ObjectType({ description: 'A word with `#` that names no label of the project.' })
export class MissingLabel {
  @Field(() => String, {
    description: 'The name to give `labelCreate`, after which the word sets that label.',
  })
  name!: string;

  @Field(() => String, {
    description: 'The word. It stays in the title for as long as there is no such label.',
  })
  text!: string;
}

@ObjectType({ description: 'The task that a line of text stands for.' })
export class QuickAddLine {
  @Field(() => String, { description: 'What is left of the line.' })
  title!: string;

  @Field(() => TaskPriority, { nullable: true, description: 'From `!low`, `!medium` or `!high`.' })
  priority!: Priority | null;

  @Field(() => User, {
    nullable: true,
    description: 'From `@me`, or `@` and a name or email that fits one person.',
  })
  assignee!: User | null;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'From English words for a day at the end of the title.',
  })
  dueDate!: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      'An RRULE, from words such as "every monday" at the end of the title. Its first day is `dueDate`.',
  })
  recurrence!: string | null;

  @Field(() => [Label], {
    description: "From `#` and the name of one of the project's labels, in the order typed.",
  })
  labels!: Label[];

  @Field(() => [MissingLabel], {
    description: 'Labels that you could add. Quick add never adds one. Empty if you may not add labels.',
  })
  missingLabels!: MissingLabel[];

  @Field(() => [QuickAddPhrase], { description: 'What was understood.' })
  phrases!: QuickAddPhrase[];
}

@ArgsType()
export class QuickAddArgs {
  @Field(() => ID, { description: 'The project that the tasks are for.' })
  projectId!: string;

  @Field(() => String, { description: 'A task on each line, such as `Pay rent friday !high @ana`.' })
  text!: string;

  @Field(() => [String], { nullable: true, description: 'Phrases to leave in the title.' })
  literal?: string[] | null;
}
