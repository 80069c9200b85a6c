import { ArgsType, Field, ID, InputType, ObjectType } from 'type-graphql';
import type { ColumnPreset as Preset } from '#common/column-presets';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { ChangePayload, enumType } from '#platform/graphql/decorators';
import { type ArchivedChoice, ArchivedFilter } from './archived-filter.ts';
import { Project } from './project.entity.ts';

export const ProjectConnection = connectionType(Project);

@ArgsType()
export class ProjectListArgs extends SearchArgs {
  @Field(() => ArchivedFilter, { nullable: true, description: '`INCLUDE` by default.' })
  archived?: ArchivedChoice | null;
}

const ColumnPreset = enumType<Preset>('ColumnPreset', 'A set of columns for a new project.', {
  simple: 'To do, In progress, Done.',
  backlog: 'Backlog, To do, In progress, Done, Cancelled.',
  review: 'To do, In progress, In review, Done.',
});

@ObjectType({
  description:
    'What you may do in a project. While it is archived, only `manageAccess`, `archive` and `delete` can hold.',
  simpleResolvers: true,
})
export class ProjectPermissions {
  @Field(() => Boolean, { description: 'Comment on tasks.' })
  comment!: boolean;

  @Field(() => Boolean, { description: 'Add tasks and change any of them.' })
  contribute!: boolean;

  @Field(() => Boolean, {
    description:
      "Manage the members and the project's set-up, such as its columns, and delete anyone's task.",
  })
  administer!: boolean;

  @Field(() => Boolean, { description: 'Manage the members, invitations and webhooks.' })
  manageAccess!: boolean;

  @Field(() => Boolean, { description: 'Archive the project, or bring it back.' })
  archive!: boolean;

  @Field(() => Boolean, { description: 'Edit the name and description, or hand the project over.' })
  update!: boolean;

  @Field(() => Boolean, { description: 'Delete the project.' })
  delete!: boolean;
}

@ObjectType({ description: 'The project after a change.' })
export class ProjectPayload extends ChangePayload {
  @Field(() => Project, { description: 'The project.' })
  project!: Project;
}

@InputType({ description: 'A new project.' })
export class ProjectCreateInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. Repeating the request then makes no second project.',
  })
  id?: string | null;

  @Field(() => String, { description: 'The name, of at most 500 characters.' })
  name!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Up to 10 letters and digits. Made from the name by default.',
  })
  key?: string | null;

  @Field(() => String, { nullable: true, description: 'Markdown, of at most 100,000 characters.' })
  description?: string | null;

  @Field(() => ColumnPreset, {
    nullable: true,
    description:
      'The columns to start with, named in your language. By default those of `SIMPLE`, in English.',
  })
  columnPreset?: Preset | null;
}

@InputType({ description: 'Changes to a project. An omitted field is kept, and null clears it.' })
export class ProjectUpdateInput {
  @Field(() => String, { nullable: true, description: 'The new name.' })
  name?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The new key, which changes the identifier of every task.',
  })
  key?: string;

  @Field(() => String, { nullable: true, description: 'The new description.' })
  description?: string | null;

  @Field(() => ID, { nullable: true, description: 'Hands the project to this person.' })
  ownerId?: string;
}

@InputType({ description: 'The texts that an edit started from.' })
export class ProjectTextInput {
  @Field(() => String, { nullable: true, description: 'The name before the edit.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'The description before the edit.' })
  description?: string | null;
}
